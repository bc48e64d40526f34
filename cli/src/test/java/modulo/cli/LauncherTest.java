package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The options and the locale that {@code jvm.sh} gives the JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final long MEGABYTE = 1 << 20;
  private static final Path SCRIPT = Path.of("src/main/launch/jvm.sh");

  @TempDir Path folder;

  /** What a JVM that the script starts says of itself, with a limit on memory if one is given. */
  private String start(Map<String, String> variables, long megabytes) throws Exception {
    Files.writeString(folder.resolve("meminfo"), "MemTotal: 16000000 kB\n");
    Files.writeString(folder.resolve("cgroup"), "0::/outer/inner\n");
    Files.createDirectories(folder.resolve("outer/inner"));
    Files.writeString(folder.resolve("outer/inner/memory.max"), "max\n");
    Files.writeString(folder.resolve("outer/memory.max"), megabytes * MEGABYTE + "\n");
    String script =
        Files.readString(SCRIPT).replaceAll("/proc/self|/proc|/sys/fs/cgroup", folder.toString())
            + "exec \"$java\" -XX:MaxRAM="
            + megabytes
            + "m $flags $MODULO_OPTS"
            + " -XshowSettings:properties -XX:+PrintFlagsFinal -version";
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.putAll(
        Map.of("launch", ".", "jar", ".", "JAVA_HOME", System.getProperty("java.home")));
    environment.putAll(variables);
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  private static String value(String said, String name) {
    Matcher found = Pattern.compile(" " + name + " +:?= (\\S+)").matcher(said);
    assertTrue(found.find(), name);
    return found.group(1);
  }

  private static long megabytes(String said, String name) {
    return Long.parseLong(value(said, name)) / MEGABYTE;
  }

  @Test
  void theUsersHeapAndCollectorCountInEachVariable() throws Exception {
    for (String name :
        List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "MODULO_OPTS")) {
      String said = start(Map.of(name, "-Xmx512m -XX:+UseSerialGC"), 4000);
      assertEquals(512, megabytes(said, "MaxHeapSize"));
      assertEquals("true", value(said, "UseSerialGC"));
    }
  }

  @Test
  void anOptionReplacesOnlyItsOwnDefault() throws Exception {
    String said = start(Map.of("MODULO_OPTS", "-Xms64m -XX:+UseGCOverheadLimit"), 4000);
    assertEquals(64, megabytes(said, "InitialHeapSize"));
    assertEquals(2400, megabytes(said, "MaxHeapSize"));
    assertEquals("true", value(said, "UseParallelGC"));
  }

  @Test
  void theHeapStartsLargeOnlyWhereThereIsRoom() throws Exception {
    assertEquals(640, megabytes(start(Map.of(), 4000), "InitialHeapSize"));
    assertEquals(300, megabytes(start(Map.of(), 500), "MaxHeapSize"));
  }

  @Test
  void namesOfFilesAreUnicodeThoughOneCategoryOfTheLocaleIsMissing() throws Exception {
    Assumptions.assumeTrue(Files.exists(Path.of("/usr/lib/locale/C.utf8")));
    String said = start(Map.of("LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8"), 4000);
    assertEquals("UTF-8", value(said, "sun.jnu.encoding"));
  }
}
