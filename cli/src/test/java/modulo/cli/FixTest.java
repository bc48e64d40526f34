package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Fix;
import modulo.engine.source.Span;
import modulo.engine.spi.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks unsaved buffers as an editor would, and applies the fixes that their messages offer. */
class FixTest {
  private static final Map<String, String> SOUND =
      Map.of(
          "theory",
          """
          mod FENCE is
            protecting NAT + STRING .
            sorts Fence Post .
            op post : -> Post [ctor] .
            op fence : Nat Nat -> Fence [ctor] .
            op cost : Fence -> Nat .
            op name : Post -> String .
            op _#_ : Nat Nat -> Nat [prec 50] .
            vars W D : Nat .
            eq cost(fence(W, D)) = 15 * (W + D) [owise] .
            eq name(post) = "oak post" .
            --- Fences only grow
            crl [grow] : fence(W, D) => fence(s (W # D), D) if W < 9 .
          endm
          red in FENCE : cost(fence(1 + 2, N:Nat)) .
          red if true then 1 else 2 fi .
          """,
          "sccp",
          """
          var COUNT Int
          begin
            tell(COUNT <= 3) .
            ask COUNT > 1 -> tell(true) .
          end
          """,
          "hccs",
          """
          bth LAMP is
            sort Lamp .
            op dark : -> Lamp .
            op press : Lamp -> Lamp . [synch: a]
          end
          (Loop =def a . Loop)
          system ROOM is
            inc LAMP .
            start dark with Loop .
          end
          """);

  @TempDir Path folder;

  private List<Diagnostic> check(String file, Map<String, String> buffers) {
    List<Diagnostic> found = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void result(Result result) {}

          @Override
          public void diagnostic(Diagnostic diagnostic) {
            found.add(diagnostic);
          }
        };
    try (Shell shell = Fixtures.shell(Tuning.of(Tier.INTERPRETED), folder, listener)) {
      buffers.forEach((name, text) -> shell.library().overlay(Path.of(name), text));
      shell.check(file);
    }
    return found;
  }

  private static List<String> rendered(List<Diagnostic> messages) {
    return messages.stream().map(Diagnostic::render).toList();
  }

  private static int offset(String text, int line, int column) {
    return text.lines().limit(line - 1).mapToInt(each -> each.length() + 1).sum() + column - 1;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          theory ¦ mod FENCE     ¦ modd FENCE    ¦ unknown-name
          theory ¦ FENCE is      ¦ FENCE         ¦ syntax
          theory ¦ endm          ¦ endn          ¦ unknown-name
          theory ¦ endm          ¦ endfm         ¦ syntax
          theory ¦ endm          ¦ ''            ¦ syntax
          theory ¦ + STRING      ¦ + STRNG       ¦ unknown-name
          theory ¦ NAT + STRING  ¦ NAT, STRING   ¦ syntax
          theory ¦ sorts         ¦ srots         ¦ unknown-name
          theory ¦ Fence Post .  ¦ Fence Post    ¦ syntax
          theory ¦ Fence Post .  ¦ Fence Post.   ¦ syntax
          theory ¦ Fence Post .  ¦ Fence,Post .  ¦ syntax
          theory ¦ : -> Post     ¦ : -> Psot     ¦ unknown-name
          theory ¦ Post [ctor]   ¦ Post [ctro]   ¦ unknown-name
          theory ¦ Post [ctor]   ¦ Post ctor memo ¦ syntax
          theory ¦ Fence -> Nat  ¦ Fence->Nat    ¦ syntax
          theory ¦ Fence -> Nat  ¦ Fence => Nat  ¦ syntax
          theory ¦ Fence -> Nat  ¦ Fence → Nat   ¦ syntax
          theory ¦ Fence -> Nat  ¦ Fence Nat     ¦ syntax
          theory ¦ vars W D      ¦ vars W, D     ¦ syntax
          theory ¦ eq cost       ¦ eq cots       ¦ unknown-name
          theory ¦ = 15          ¦ == 15         ¦ term
          theory ¦ [owise] .     ¦ [owise]       ¦ syntax
          theory ¦ [owise]       ¦ [owsie]       ¦ unknown-name
          theory ¦ "oak post"    ¦ “oak post”    ¦ syntax
          theory ¦ name(post)    ¦ name(post())  ¦ term
          theory ¦ name(post)    ¦ name(pole)    ¦ unknown-name
          theory ¦ --- Fences    ¦ // Fences     ¦ syntax
          theory ¦ [grow] :      ¦ grow :        ¦ syntax
          theory ¦ in FENCE :    ¦ in FENCE:     ¦ syntax
          theory ¦ red in        ¦ rde in        ¦ unknown-name
          theory ¦ 1 + 2         ¦ 1+2           ¦ syntax
          theory ¦ N:Nat         ¦ N : Nat       ¦ syntax
          theory ¦ N:Nat         ¦ N:Nta         ¦ unknown-name
          theory ¦ 2 fi          ¦ 2             ¦ term
          sccp   ¦ 3) .          ¦ 3)            ¦ syntax
          sccp   ¦ <= 3          ¦ ≤ 3           ¦ syntax
          sccp   ¦ ask COUNT     ¦ ask CUONT     ¦ unknown-name
          sccp   ¦ tell(true)    ¦ tel(true)     ¦ syntax
          hccs   ¦ system        ¦ sytsem        ¦ syntax
          hccs   ¦ inc LAMP      ¦ inc LMAP      ¦ unknown-name
          hccs   ¦ start dark    ¦ start drak    ¦ unknown-name
          hccs   ¦ with Loop     ¦ with Lopo     ¦ unknown-name
          """)
  void theFixOfAMistakeLeavesTheFileSound(String suffix, String right, String wrong, String code) {
    String file = "fence." + suffix;
    String faulty = SOUND.get(suffix).replace(right, wrong);
    Diagnostic first = check(file, Map.of(file, faulty)).get(0);
    assertEquals(code, first.code().name(), first.render());
    assertFalse(first.fixes().isEmpty(), first.render());
    for (Fix fix : first.fixes()) {
      Span span = fix.span();
      String mended =
          faulty.substring(0, offset(faulty, span.line(), span.column()))
              + fix.replacement()
              + faulty.substring(offset(faulty, span.endLine(), span.endColumn()));
      assertEquals(List.of(), rendered(check(file, Map.of(file, mended))), mended);
    }
  }

  @Test
  void aWrongCallIsRelatedToTheDeclarationInTheBufferThatWasLoaded() throws IOException {
    Files.writeString(folder.resolve("fence.theory"), "what was saved is not read");
    List<Diagnostic> found =
        check(
            "new/top.theory",
            Map.of(
                "new/top.theory",
                "load ../fence\nred cost(1, 2) .",
                "./fence.theory",
                SOUND.get("theory")));
    assertEquals(
        List.of(Code.TERM),
        found.stream().map(Diagnostic::code).toList(),
        rendered(found).toString());
    assertEquals("new/../fence.theory:6:6", found.get(0).related().get(0).span().toString());
    assertFalse(Files.exists(folder.resolve("new")));
  }

  @Test
  void aBufferStandsForItsFileUnderEveryName() throws IOException {
    Path saved = Files.writeString(folder.resolve("saved.theory"), "red 1 .");
    Files.createSymbolicLink(folder.resolve("link.theory"), saved);
    assertEquals(List.of(), check("link", Map.of()));
    assertEquals(
        Code.UNKNOWN_NAME, check("link", Map.of("saved.theory", "red one .")).get(0).code());
    assertEquals(Code.FILE, check("link", Map.of("saved.theory", "load saved")).get(0).code());
  }
}
