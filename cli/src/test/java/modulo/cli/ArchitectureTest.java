package modulo.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the packages of all modules to {@code imports.txt}, and to a few rules of conduct. */
class ArchitectureTest {
  private static final JavaClasses MODULO =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("-tests.jar") && !place.contains("/tests/"))
          .importPackages("modulo");

  /** The name of a class's package in the table. A generated parser counts with its reader. */
  private static String row(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName().replace(".generated", "");
    return name.equals("modulo.engine") ? "api" : name.replaceFirst("^modulo\\.(engine\\.)?", "");
  }

  /** What each package may use. A row names only those above it, so there is no cycle. */
  private static Map<String, Set<String>> table() throws IOException {
    Map<String, Set<String>> table = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/imports.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words = List.of(line.split("[ :]+"));
        Set<String> allowed = new TreeSet<>(List.of(words.get(0)));
        for (String word : words.subList(1, words.size())) {
          String name = word.replace("+", "");
          assertTrue(table.containsKey(name), name + " must stand above " + words.get(0));
          allowed.addAll(word.endsWith("+") ? table.get(name) : Set.of(name));
        }
        table.put(words.get(0), allowed);
      }
    }
    return table;
  }

  @Test
  void eachPackageUsesOnlyWhatTheTableAllows() throws IOException {
    Map<String, Set<String>> table = table();
    assertEquals(
        MODULO.stream().map(ArchitectureTest::row).collect(Collectors.toCollection(TreeSet::new)),
        new TreeSet<>(table.keySet()));
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass type : MODULO) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith("modulo.") && !table.get(row(type)).contains(row(used))) {
          forbidden.add(type.getName() + " uses " + used.getName());
        }
      }
    }
    assertEquals(Set.of(), forbidden);
  }

  @Test
  void noStaticFieldCanChange() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..generated")
        .should()
        .beFinal()
        .check(MODULO);
  }

  @Test
  void onlyTheCommandLineWritesToTheConsole() {
    noClasses()
        .that()
        .resideOutsideOfPackages("modulo.cli..", "..generated")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(MODULO);
  }
}
