package modulo.engine.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import modulo.engine.Fixtures;
import modulo.engine.Recorder;
import org.junit.jupiter.api.Test;

class OddNamesTest {
  @Test
  void keywordsAreNamesWhereverNamesStand() {
    for (int seed = 0; seed < 200; seed++) {
      OddNames.Program program = OddNames.generate(seed, true);
      Recorder recorder = new Recorder(true);
      Fixtures.shell(recorder).run("odd", program.text());
      List<String> printed =
          recorder.take().lines().filter(line -> !line.startsWith("Solution")).toList();
      assertEquals(program.answers(), printed, program.text());
    }
  }
}
