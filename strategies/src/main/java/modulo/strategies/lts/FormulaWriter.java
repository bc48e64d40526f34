package modulo.strategies.lts;

import java.util.IdentityHashMap;
import java.util.List;
import modulo.engine.term.Term;

/** Writes a distinguishing formula as a term: it has no fixed points, and one action a modality. */
final class FormulaWriter {
  private final Constructors words;
  private final LabelledSystem space;
  private final IdentityHashMap<ModalFormula, Term> written = new IdentityHashMap<>();

  FormulaWriter(Constructors words, LabelledSystem space) {
    this.words = words;
    this.space = space;
  }

  Term write(ModalFormula formula) {
    Term term = written.get(formula);
    if (term == null) {
      term =
          formula instanceof ModalFormula.Modality modality
              ? modality(modality)
              : junction((ModalFormula.Junction) formula);
      term = space.normalForm(term);
      written.put(formula, term);
    }
    return term;
  }

  private Term modality(ModalFormula.Modality modality) {
    String shape = modality.all() ? "box" : "diamond";
    Term action = space.action(modality.actions().listed().iterator().next());
    Term body = write(modality.body());
    return switch (modality.path()) {
      case STEP -> words.make(shape, action, body);
      case WEAK -> words.make("weak-" + shape, action, body);
      case SILENCE -> words.make("silent-" + shape, body);
    };
  }

  private Term junction(ModalFormula.Junction junction) {
    List<Term> parts = junction.parts().stream().map(this::write).distinct().toList();
    if (parts.isEmpty()) {
      return words.make(junction.all() ? "true" : "false");
    }
    Term term = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      term = words.make(junction.all() ? "and" : "or", parts.get(i), term);
    }
    return term;
  }
}
