package modulo.engine.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Compares answers as sets, since the order of matches is no part of the language. */
@EnabledIfSystemProperty(named = "maude", matches = ".+")
class MaudeAgreementTest {
  private static final int BATCH = 100;
  private static final int MAX_SHRUNK = Integer.getInteger("shrunk", 10);

  @TempDir Path folder;

  @Test
  void generatedTheoriesGiveMaudesAnswers() {
    long first = Long.getLong("seed", 0);
    long end = first + Long.getLong("theories", 10_000);
    StringBuilder report = new StringBuilder();
    Map<MaudeFault, Integer> excused = new EnumMap<>(MaudeFault.class);
    int disagreements = 0;
    for (long start = first; start < end; start += BATCH) {
      List<Case> batch =
          LongStream.range(start, Math.min(end, start + BATCH))
              .mapToObj(Generator::generate)
              .toList();
      List<Set<String>> expected = maude(batch);
      List<Set<String>> actual = modulo(batch);
      assertEquals(expected.size(), actual.size(), "answers from seed " + start + " on");
      int size = batch.get(0).commands().size();
      for (int i = 0; i < batch.size(); i++) {
        if (expected
            .subList(i * size, (i + 1) * size)
            .equals(actual.subList(i * size, (i + 1) * size))) {
          continue;
        }
        Case rest = batch.get(i);
        for (MaudeFault fault : MaudeFault.values()) {
          rest = fault.avoid(rest);
          if (!disagree(rest)) {
            excused.merge(fault, 1, Integer::sum);
            rest = null;
            break;
          }
        }
        if (rest != null && ++disagreements <= MAX_SHRUNK) {
          List<Case> small = List.of(Shrinker.shrink(rest, this::disagree));
          report.append(
              "\n--- seed %d\n%s--- Maude:  %s\n--- Modulo: %s\n"
                  .formatted(start + i, small.get(0).text(), maude(small), modulo(small)));
        }
      }
    }
    System.out.println((end - first) + " theories; put down to faults of Maude: " + excused);
    assertEquals(0, disagreements, report.toString());
  }

  private boolean disagree(Case generated) {
    return !maude(List.of(generated)).equals(modulo(List.of(generated)));
  }

  private static String text(List<Case> cases) {
    return "set show command off .\nset show stats off .\n"
        + cases.stream().map(Case::text).collect(Collectors.joining());
  }

  private static List<Set<String>> modulo(List<Case> cases) {
    return answers(Fixtures.transcript(text(cases), Tier.ADAPTIVE));
  }

  private List<Set<String>> maude(List<Case> cases) {
    return answers(MaudeProcess.run(folder, text(cases), false, Duration.ofMinutes(10)));
  }

  /** For each command, its result or its solutions. */
  private static List<Set<String>> answers(String output) {
    List<Set<String>> answers = new ArrayList<>();
    String[] parts = output.split("result NzNat: " + Case.SEPARATOR, -1);
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      Set<String> solutions = new TreeSet<>();
      for (String block : part.split("(?m)^(Solution|Matcher) \\d+.*$", -1)) {
        solutions.add(
            block
                .lines()
                .filter(
                    line -> line.matches("(result|Matched portion|empty substitution|\\w+ -->).*"))
                .sorted()
                .collect(Collectors.joining("; ")));
      }
      solutions.remove("");
      answers.add(solutions);
    }
    return answers;
  }
}
