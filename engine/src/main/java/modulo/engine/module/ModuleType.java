package modulo.engine.module;

import java.util.Arrays;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;

/** What a module may contain, by its opening keyword. */
public enum ModuleType {
  FUNCTIONAL("fmod", "endfm"),
  SYSTEM("mod", "endm"),
  OBJECT("omod", "endom"),
  STRATEGY("smod", "endsm"),
  STRATEGY_THEORY("sth", "endsth"),
  FUNCTIONAL_THEORY("fth", "endfth"),
  SYSTEM_THEORY("th", "endth"),
  OBJECT_THEORY("oth", "endoth");

  private final String keyword;
  private final String closer;

  ModuleType(String keyword, String closer) {
    this.keyword = keyword;
    this.closer = closer;
  }

  public static ModuleType of(Word keyword) {
    return of(keyword.text());
  }

  /** The type that an opening keyword stands for. */
  public static ModuleType of(String keyword) {
    return Arrays.stream(values())
        .filter(type -> type.keyword.equals(keyword))
        .findFirst()
        .orElseThrow();
  }

  public String keyword() {
    return keyword;
  }

  public String closer() {
    return closer;
  }

  public boolean hasRules() {
    return !keyword.startsWith("f");
  }

  public boolean hasStrategies() {
    return keyword.startsWith("s");
  }

  public boolean hasObjects() {
    return keyword.startsWith("o");
  }

  public boolean isTheory() {
    return keyword.endsWith("th");
  }

  /** The type that a module of this one has once its classes are spelt out. */
  public ModuleType withoutObjects() {
    return this == OBJECT ? SYSTEM : this == OBJECT_THEORY ? SYSTEM_THEORY : this;
  }

  /** The type of a sum. */
  public ModuleType join(ModuleType other) {
    boolean rules = hasRules() || other.hasRules();
    if (hasStrategies() || other.hasStrategies()) {
      return isTheory() || other.isTheory() ? STRATEGY_THEORY : STRATEGY;
    }
    if (isTheory() || other.isTheory()) {
      return rules ? SYSTEM_THEORY : FUNCTIONAL_THEORY;
    }
    return rules ? SYSTEM : FUNCTIONAL;
  }

  /** Refuses a module that one of this type cannot import. */
  public void requireImportable(Module module) {
    if (!module.parameters().isEmpty()) {
      throw new Mistake(
          "`"
              + module
              + "` needs an argument for its parameter `"
              + module.parameters().get(0).name()
              + "`");
    }
    if (module.type().hasRules() && !hasRules()) {
      throw new Mistake("a functional module cannot import the system module `" + module + "`");
    }
    if (module.type().hasStrategies() && !hasStrategies()) {
      throw new Mistake("only a strategy module can import the strategy module `" + module + "`");
    }
    if (module.isTheory() && !isTheory()) {
      throw new Mistake(
          null,
          "a module cannot import the theory `" + module + "`",
          "make it a parameter, as in `{X :: " + module + "}`");
    }
  }
}
