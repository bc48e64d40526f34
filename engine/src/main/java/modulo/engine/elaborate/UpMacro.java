package modulo.engine.elaborate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Signature;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** Reads {@code up(MODULE)} and {@code up(MODULE, term)}, whose term is in MODULE's own syntax. */
record UpMacro(Catalog catalog, Signature signature) implements Syntax.Macro {
  static final String NAME = "up";

  @Override
  public Term expand(List<Word> words, Word end) {
    if (words.isEmpty() || (words.size() > 1 && !words.get(1).is(","))) {
      throw new Mistake(
              words.size() > 1 ? words.get(1) : end,
              "expected `up(MODULE)` or `up(MODULE, term)`, with the name of a module")
          .coded(Code.SYNTAX);
    }
    Quotation quotation = requireNonNull(catalog.quotation(signature));
    Module module = catalog.module(words.get(0));
    return words.size() == 1
        ? quotation.up(module)
        : quotation.up(
            module,
            Written.canonical(
                module.syntax().term(words.subList(2, words.size()), end, catalog.problems())));
  }
}
