package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The prompt, through a pseudo-terminal. */
@DisabledOnOs(OS.WINDOWS)
class PromptTest {
  private static final String UP = "\033OA";
  private static final String LEFT = "\033OD";
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final Map<String, String> PLAIN = Map.of("NO_COLOR", "1");

  @TempDir Path folder;

  @Test
  void aModuleIsRecalledWholeInALaterSessionAndEdited() throws Exception {
    try (Child child = Child.onTerminal(folder, PLAIN)) {
      child.enter("fmod M is pr NAT .\rop c : -> Nat .\req c = 41 .\rendfm\r");
      child.enter("red c .\r").expect("result NzNat: 41");
      child.enter(CTRL_D).expect("Bye.");
      assertEquals(0, child.status());
    }
    assertTrue(Files.exists(folder.resolve(".local/state/modulo/history")));
    try (Child child = Child.onTerminal(folder, PLAIN)) {
      child.enter(UP + UP + LEFT.repeat(" .\nendfm".length()) + "7\r");
      child.enter("red c .\r").expect("result NzNat: 417");
    }
  }

  @Test
  void tabCompletesCommandsPathsModulesAndOperators() throws Exception {
    Files.createDirectory(folder.resolve("my models"));
    Files.writeString(
        folder.resolve("my models/garden.theory"),
        "fmod GARDEN is pr NAT . op perimeter : -> Nat . eq perimeter = 12 . endfm\nselect BOOL .");
    try (Child child = Child.onTerminal(folder, PLAIN)) {
      child.enter("loa\tmy\tga\t\r").enter("sel\tGAR\t.\r");
      child.enter("red s(peri\t) .\r").expect("result NzNat: 13");
      child.enter("set show ti\tof\t.\r").enter("red 1 .\r").expect("rewrites: 0\r\n");
      child.enter("red (1 .\r\r\r").expect("error: ");
      assertFalse(Pattern.compile("\033\\[[\\d;]*3\\dm").matcher(child.output()).find());
    }
  }

  @Test
  void aLongCommandShowsProgressUntilCtrlCStopsIt() throws Exception {
    Path history = folder.resolve("kept");
    try (Child child =
        Child.onTerminal(folder, Map.of("MODULO_HISTORY", history.toString()), Child.RUNAWAYS)) {
      child.enter("red spin(0) .\r").expect("\\d s: [\\d,]+ rewrites, [\\d,]+ rewrites/s");
      child.type(CTRL_C).expect("\033\\[1;31merror:\033\\[0m interrupted after [\\d,]+ rewrites");
      child.enter("fmod DROPPED is\r").expect("  > ").type(CTRL_C);
      child.enter("red depth(3) .\r").expect("\033\\[32mresult NzNat:\033\\[0m 3");
      assertTrue(Files.readString(history).contains("spin(0)"));
    }
  }
}
