package modulo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(.*)` \\|.*\\]\\((.*)\\) \\|$");
  private static final Pattern DISCLAIMER = Pattern.compile("(?is)AS\\s+IS.*LIAB(LE|ILITY)");

  @TempDir Path folder;

  @Test
  @Timeout(120)
  void theUnpackedArchiveRunsItsExamplesAndIsLeftAsItWas() throws Exception {
    Path home = unpack(folder.resolve("with blanks"));
    List<Path> files = list(home);
    files.forEach(file -> file.toFile().setWritable(false, false));
    try {
      Path noCache = Files.createFile(folder.resolve("no folder"));
      String ccs =
          run(home, noCache, "run", home.resolve("examples/vending-machine.theory").toString());
      assertTrue(ccs.contains("Solution 1 "), ccs);
      String sccp =
          run(
              home,
              folder.resolve("cache"),
              "run",
              home.resolve("examples/journey.sccp").toString());
      assertTrue(sccp.contains("20 states"), sccp);
      assertEquals(files, list(home));
    } finally {
      files.forEach(file -> file.toFile().setWritable(true));
    }
  }

  @Test
  void theLibraryFolderShowsEachTheoryOfTheJars() throws IOException {
    Path home = unpack(folder);
    Set<String> packed = new TreeSet<>();
    for (Path file : list(home.resolve("lib"))) {
      if (file.getFileName().toString().startsWith("modulo-")) {
        try (FileSystem jar = FileSystems.newFileSystem(file)) {
          packed.addAll(theories(jar.getPath("/")));
        }
      }
    }
    assertTrue(packed.contains("ccs.theory"));
    assertEquals(packed, theories(home.resolve("library")));
  }

  private static Set<String> theories(Path root) throws IOException {
    return list(root).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.endsWith(".theory"))
        .collect(Collectors.toSet());
  }

  @Test
  void eachBundledLibraryHasItsLicenceText() throws IOException {
    Path home = unpack(folder);
    Set<String> uncovered = libraries(home);
    Matcher row = ROW.matcher(Files.readString(home.resolve("licences/README.md")));
    while (row.find()) {
      for (String name : row.group(1).split("`, `")) {
        String form = name.replace(".", "\\.").replace("*", ".*");
        assertTrue(uncovered.removeIf(library -> library.matches(form)), name + " is not bundled");
      }
      String text = Files.readString(home.resolve("licences").resolve(row.group(2)));
      assertTrue(DISCLAIMER.matcher(text).find(), row.group(2) + " is no whole licence");
    }
    assertEquals(Set.of(), uncovered, "each needs a row in src/archive/licences.md");
  }

  /** The jars of others, without their versions, and the libraries of the workbench's page. */
  private static Set<String> libraries(Path home) throws IOException {
    Set<String> names = new TreeSet<>();
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("modulo.jar"));
        Stream<Path> scripts = Files.list(jar.getPath("modulo/cli/workbench/page/vendor"));
        Stream<Path> jars = Files.list(home.resolve("lib"))) {
      Stream.concat(scripts, jars)
          .map(file -> file.getFileName().toString().replaceFirst("-\\d.*", ""))
          .filter(name -> !name.startsWith("modulo-"))
          .forEach(names::add);
    }
    return names;
  }

  private static Path unpack(Path target) throws IOException {
    try (ZipFile zip = ZipFile.builder().setFile(System.getProperty("archive")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = target.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, file);
          }
          file.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
        }
      }
    }
    return list(target).get(1);
  }

  private static List<Path> list(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.sorted().toList();
    }
  }

  private String run(Path home, Path cache, String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of(words));
    command.add(
        0, home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/modulo.cmd" : "bin/modulo").toString());
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
