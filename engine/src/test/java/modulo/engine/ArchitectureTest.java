package modulo.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "term",
          "theory",
          "match",
          "reduce",
          "builtin",
          "compile",
          "rewrite",
          "search",
          "strategy",
          "smt",
          "syntax",
          "explain",
          "picture",
          "module",
          "command");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("modulo.engine");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size(); i++) {
      List<String> later = new ArrayList<>(List.of("modulo.engine"));
      LAYERS
          .subList(i + 1, LAYERS.size())
          .forEach(layer -> later.add("modulo.engine." + layer + ".."));
      noClasses()
          .that()
          .resideInAPackage("modulo.engine." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later.toArray(new String[0]))
          .check(ENGINE);
    }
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
        .check(ENGINE);
  }

  @Test
  void theEngineDoesNotWriteToTheConsole() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(ENGINE);
  }
}
