package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/api.md to the example project, whose own tests run the code, and to the classes. */
class ApiManualTest {
  private static final Path PAGE = GoldenTest.ROOT.resolve("docs/api.md");

  /** The methods that every object or enum has. */
  private static final Set<String> UNLISTED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private static List<MatchResult> find(String regex) throws IOException {
    List<MatchResult> found =
        Pattern.compile(regex).matcher(Files.readString(PAGE)).results().toList();
    assertFalse(found.isEmpty());
    return found;
  }

  private static String plain(String text) {
    return text.replace("\\\\", "\\").replaceAll("\\s+", " ").strip();
  }

  @Test
  void eachBlockIsPartOfTheExampleProject() throws IOException {
    StringBuilder project = new StringBuilder();
    Path root = GoldenTest.ROOT.resolve("theories/embedding");
    try (Stream<Path> files = Files.walk(root.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        project.append(Files.readString(file));
      }
    }
    String code = plain(project + Files.readString(root.resolve("pom.xml")));
    for (MatchResult block : find("(?s)```\\w+\n(.*?)```")) {
      assertTrue(code.contains(plain(block.group(1))), block.group(1));
    }
  }

  @Test
  void theTableListsThePublicMembers() throws IOException, ClassNotFoundException {
    for (MatchResult row : find("(?m)^\\| `([A-Z][\\w.]+)` \\| `(.*)` \\|$")) {
      Class<?> type = Class.forName("modulo.engine." + row.group(1).replace('.', '$'));
      Set<String> members = new TreeSet<>();
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !UNLISTED.contains(method.getName())) {
          members.add(method.getName());
        }
      }
      Stream.of(type.getFields()).map(Field::getName).forEach(members::add);
      assertEquals(members, new TreeSet<>(List.of(row.group(2).split("`, `"))), row.group(1));
    }
  }
}
