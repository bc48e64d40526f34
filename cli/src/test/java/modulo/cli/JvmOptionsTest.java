package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The JVM ignores a compile command for a method that is gone, and only runs more slowly. */
class JvmOptionsTest {
  private static final Pattern COMMAND =
      Pattern.compile("-XX:CompileCommand=\\w+,([\\w.$]+)::(\\w+|\\*)");

  @Test
  void eachCompileCommandNamesAMethodThatExists() throws IOException {
    List<String> commands =
        Files.readAllLines(Path.of("src/main/launch/jvm.options")).stream()
            .filter(line -> line.matches("\\s*-XX:CompileCommand=(?!quiet$).*"))
            .toList();
    assertFalse(commands.isEmpty());
    assertEquals(
        List.of(),
        commands.stream().filter(command -> !namesAMethod(command)).toList(),
        "jvm.options must follow a class or method that has moved");
  }

  @Test
  void aMissingClassOrMethodIsNoticed() {
    assertTrue(namesAMethod("-XX:CompileCommand=dontinline,modulo.cli.Main::main"));
    assertFalse(namesAMethod("-XX:CompileCommand=dontinline,modulo.cli.Main::gone"));
    assertFalse(namesAMethod("-XX:CompileCommand=dontinline,modulo.cli.Main::toString"));
    assertFalse(namesAMethod("-XX:CompileCommand=dontinline,modulo.cli.Gone::*"));
  }

  /** The JVM matches a method by the class that declares it, so an inherited one does not count. */
  private static boolean namesAMethod(String command) {
    Matcher parts = COMMAND.matcher(command.strip());
    assertTrue(parts.matches(), "expected CLASS::METHOD or CLASS::* in " + command);
    try {
      Class<?> type = Class.forName(parts.group(1), false, Main.class.getClassLoader());
      return Stream.of(type.getDeclaredMethods())
          .anyMatch(method -> List.of("*", method.getName()).contains(parts.group(2)));
    } catch (ClassNotFoundException gone) {
      return false;
    }
  }
}
