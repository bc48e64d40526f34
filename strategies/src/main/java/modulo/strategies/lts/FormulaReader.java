package modulo.strategies.lts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import modulo.engine.term.Names;
import modulo.engine.term.Term;

/** Reads a term as a closed modal formula. */
final class FormulaReader {
  private final LabelledSystem space;
  private final List<Term> binders = new ArrayList<>();

  /** The parts outside every fixed point, which mean the same wherever they are shared. */
  private final IdentityHashMap<Term, ModalFormula> shared = new IdentityHashMap<>();

  /** The lowest level mentioned so far in the innermost fixed point. */
  private int lowest = Integer.MAX_VALUE;

  FormulaReader(LabelledSystem space) {
    this.space = space;
  }

  ModalFormula read(Term term) {
    if (!binders.isEmpty()) {
      return translate(term);
    }
    ModalFormula formula = shared.get(term);
    if (formula == null) {
      formula = translate(term);
      shared.put(term, formula);
    }
    return formula;
  }

  private ModalFormula translate(Term term) {
    String role = Constructors.role(term);
    return switch (role) {
      case "true", "and" -> junction(true, term);
      case "false", "or" -> junction(false, term);
      case "box", "diamond" -> modality(role.equals("box"), ModalFormula.Path.STEP, term);
      case "weak-box", "weak-diamond" ->
          modality(role.equals("weak-box"), ModalFormula.Path.WEAK, term);
      case "silent-box", "silent-diamond" ->
          new ModalFormula.Modality(
              role.equals("silent-box"),
              ModalFormula.Path.SILENCE,
              new ModalFormula.Actions(Set.of(), false),
              read(term.argument(0)));
      case "least", "greatest" -> fixedPoint(role.equals("greatest"), term);
      case "recursion" -> recursion(term.argument(0));
      default ->
          throw new Unanswerable(
              "`" + Names.unescape(term.symbol().name()) + "` does not reduce to a modal formula");
    };
  }

  private ModalFormula junction(boolean all, Term term) {
    return new ModalFormula.Junction(all, Arrays.stream(term.arguments()).map(this::read).toList());
  }

  private ModalFormula modality(boolean all, ModalFormula.Path path, Term term) {
    return new ModalFormula.Modality(all, path, actions(term.argument(0)), read(term.argument(1)));
  }

  private ModalFormula fixedPoint(boolean greatest, Term term) {
    int outside = lowest;
    lowest = Integer.MAX_VALUE;
    binders.add(term.argument(0));
    ModalFormula body = read(term.argument(1));
    binders.remove(binders.size() - 1);
    boolean closed = lowest >= binders.size();
    lowest = Math.min(lowest, outside);
    return new ModalFormula.FixedPoint(greatest, closed, body);
  }

  private ModalFormula recursion(Term name) {
    int level = binders.lastIndexOf(name);
    if (level < 0) {
      throw new Unanswerable(
          "no `mu` or `nu` binds the variable " + name,
          "# " + name,
          binders.stream().map(binder -> "# " + binder).toList());
    }
    lowest = Math.min(lowest, level);
    return new ModalFormula.Recursion(level);
  }

  private ModalFormula.Actions actions(Term term) {
    return switch (Constructors.role(term)) {
      case "any" -> new ModalFormula.Actions(Set.of(), true);
      case "all-but" -> {
        ModalFormula.Actions excluded = actions(term.argument(0));
        yield new ModalFormula.Actions(excluded.listed(), !excluded.complement());
      }
      case "union" ->
          Arrays.stream(term.arguments())
              .map(this::actions)
              .reduce(FormulaReader::union)
              .orElseThrow();
      default -> new ModalFormula.Actions(Set.of(space.actionNumber(term)), false);
    };
  }

  private static ModalFormula.Actions union(ModalFormula.Actions one, ModalFormula.Actions other) {
    boolean complement = one.complement() || other.complement();
    Set<Integer> listed = new HashSet<>(one.listed());
    listed.addAll(other.listed());
    listed.removeIf(action -> (one.contains(action) || other.contains(action)) == complement);
    return new ModalFormula.Actions(listed, complement);
  }
}
