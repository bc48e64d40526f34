package modulo.engine.module;

import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;

/** A sort or its kind, by name, so that it means the same in every module that imports it. */
public record SortName(String name, boolean kind) {
  public static SortName of(Sort sort) {
    return new SortName(sort.isKind() ? sort.kind().sort(1).name() : sort.name(), sort.isKind());
  }

  public Sort in(Signature signature) {
    Sort sort = signature.sort(name);
    if (sort == null) {
      throw new Mistake("no sort is named `" + name + "`").coded(Code.UNKNOWN_NAME);
    }
    return kind ? sort.kind().top() : sort;
  }
}
