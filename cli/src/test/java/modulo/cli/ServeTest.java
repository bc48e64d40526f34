package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ServeTest {
  @Test
  void theWorkbenchReadsTheWordsAfterServe() throws IOException, InterruptedException {
    try (Child child = Child.piped("128m", "serve", "--prot")) {
      assertEquals(1, child.expect("error: `serve` has no option `--prot`").status());
    }
  }
}
