package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Listener;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Deletes, swaps and garbles tokens of the shipped files, and checks the damaged copies. */
class GarblingTest {
  private static final Pattern TOKEN =
      Pattern.compile("(?:---|\\*\\*\\*).*|[()\\[\\]{},]|[^\\s()\\[\\]{},]+");
  private static final String JUNK = "()[]{},.:\"`'_-*<>=|~0aZ\n \\→“é";
  private static final int ROUNDS = Integer.getInteger("garble.rounds", 2);

  @TempDir Path folder;

  @Test
  @Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damagedFilesDrawOnlyPlacedMessages() throws IOException {
    Random random = new Random(Long.getLong("garble.seed", 1));
    List<String> faults = new ArrayList<>();
    List<Path> files = shipped();
    int refused = 0;
    for (Path file : files) {
      String text = Files.readString(file);
      // The other languages are checked quickly, and have fewer files.
      int rounds = file.toString().endsWith(".theory") ? ROUNDS : 10 * ROUNDS;
      for (int round = 0; round < rounds; round++) {
        String damaged = text;
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
          damaged = damage(damaged, random);
        }
        Path copy = Files.writeString(folder.resolve("damaged-" + file.getFileName()), damaged);
        refused += check(copy, file.getParent(), faults) ? 0 : 1;
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(refused > files.size(), "most damage is noticed");
  }

  private static List<Path> shipped() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(GoldenTest.ROOT)) {
      for (Path module : modules.sorted().toList()) {
        for (Path root :
            List.of(module.resolve("examples"), module.resolve("src/main/resources"))) {
          try (Stream<Path> all = Files.isDirectory(root) ? Files.walk(root) : Stream.of()) {
            all.filter(file -> file.toString().matches(".*\\.(theory|sccp|hccs)"))
                .sorted()
                .forEach(files::add);
          }
        }
      }
    }
    return files;
  }

  private static String damage(String text, Random random) {
    List<MatchResult> tokens =
        TOKEN
            .matcher(text)
            .results()
            .filter(token -> !token.group().matches("(---|\\*\\*\\*).*"))
            .toList();
    if (tokens.size() < 2) {
      return text;
    }
    int index = random.nextInt(tokens.size() - 1);
    MatchResult token = tokens.get(index);
    MatchResult next = tokens.get(index + 1);
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    int cut = random.nextInt(token.group().length());
    return switch (random.nextInt(6)) {
      case 0 -> before + after;
      case 1 ->
          before
              + next.group()
              + text.substring(token.end(), next.start())
              + token.group()
              + text.substring(next.end());
      case 2 -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
      case 3 -> before + token.group() + text.substring(next.start());
      case 4 -> before + token.group() + " " + token.group() + after;
      default ->
          before
              + token.group().substring(0, cut)
              + JUNK.charAt(random.nextInt(JUNK.length()))
              + token.group().substring(cut + 1)
              + after;
    };
  }

  /** Returns whether the file drew no message. */
  private static boolean check(Path file, Path workingFolder, List<String> faults) {
    List<Diagnostic> messages = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void result(Result result) {
            faults.add(file + " gave a result");
          }

          @Override
          public void diagnostic(Diagnostic diagnostic) {
            messages.add(diagnostic);
          }
        };
    try {
      Fixtures.shell(Tuning.of(Tier.INTERPRETED), workingFolder, listener).check(file.toString());
    } catch (RuntimeException crash) {
      faults.add(
          file + ": " + crash + " at " + Arrays.stream(crash.getStackTrace()).limit(8).toList());
    }
    for (Diagnostic message : messages) {
      String shown = message.render();
      if (!shown.matches("(?s)[^\n]*\\.(theory|sccp|hccs):[1-9]\\d*:[1-9]\\d*: .*")
          || List.of(Code.STOPPED, Code.OTHER).contains(message.code())) {
        faults.add(shown);
      }
    }
    return messages.isEmpty();
  }
}
