package modulo.engine.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.Test;

class ShowingTest {
  private static List<String> names(String command) {
    return Fixtures.transcript(command, Tier.INTERPRETED)
        .lines()
        .map(line -> line.substring(line.indexOf(' ') + 1))
        .toList();
  }

  @Test
  void everyModuleOfThePreludeIsShownAsTextThatLoadsToTheSameModule() {
    List<String> modules = names("show modules .\n");
    assertTrue(modules.contains("SORTABLE-LIST-AND-SET'"));
    for (String name : modules) {
      String shown = Fixtures.transcript("show module " + name + " .\n", Tier.INTERPRETED);
      assertEquals(
          shown,
          Fixtures.transcript(
              "set include BOOL off .\n" + shown + "show module .\n", Tier.INTERPRETED));
    }
  }

  @Test
  void everyViewOfThePreludeIsShownAsTextThatLoads() {
    List<String> views = names("show views .\n");
    assertTrue(views.contains("Qid0"));
    for (String name : views) {
      String shown = Fixtures.transcript("show view " + name + " .\n", Tier.INTERPRETED);
      assertEquals(shown, Fixtures.transcript(shown + "show view .\n", Tier.INTERPRETED));
    }
  }

  @Test
  void aShownObjectModuleStillRewritesSubclasses() {
    String shown =
        Fixtures.transcript(
            """
        omod CELLS is
          protecting NAT .
          class Cell | value : Nat .
          class Named | name : Nat .
          subclass Named < Cell .
          op c : -> Oid .
          rl < c : Cell | value : s N:Nat > => < c : Cell | value : N:Nat > .
        endom
        show module .
        """,
            Tier.INTERPRETED);
    String result =
        Fixtures.transcript(
            shown + "rew < c : Named | name : 1, value : 3 > .\n", Tier.INTERPRETED);
    assertTrue(result.endsWith("result Object: < c : Named | value : 0, name : 1 >\n"), result);
  }
}
