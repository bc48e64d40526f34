package modulo.engine.module;

import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Word;

/** What a module may contain, by its opening keyword. */
public enum ModuleType {
  FUNCTIONAL("fmod", "endfm"),
  SYSTEM("mod", "endm");

  private final String keyword;
  private final String closer;

  ModuleType(String keyword, String closer) {
    this.keyword = keyword;
    this.closer = closer;
  }

  static ModuleType of(Word keyword) {
    for (ModuleType type : values()) {
      if (keyword.is(type.keyword)) {
        return type;
      }
    }
    throw new Mistake(keyword, "`" + keyword + "` is not supported");
  }

  public String keyword() {
    return keyword;
  }

  public String closer() {
    return closer;
  }

  public boolean hasRules() {
    return this != FUNCTIONAL;
  }
}
