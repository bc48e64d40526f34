package modulo.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Attributes;
import modulo.engine.term.Names;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;

/**
 * Says why a normal term goes no further: for each statement that could apply at its top, what
 * stops it. A call inside it that is stuck too is often the cause, so the innermost ones follow.
 */
public final class Why {
  private static final int MAX_CALLS = 3;

  private final Reducer reducer;
  private final Theory theory;
  private final Wording wording;

  /** The symbols at the top of equations, executable or not. */
  private final Set<Symbol> defined = new HashSet<>();

  public Why(Reducer reducer, Printer printer) {
    this.reducer = reducer;
    theory = reducer.program().theory();
    wording = new Wording(printer);
    theory.statements().stream()
        .filter(Statement.Equation.class::isInstance)
        .forEach(equation -> defined.add(equation.left().symbol()));
  }

  public List<Outline> explain(Term term) {
    Set<Term> calls = new LinkedHashSet<>();
    findCalls(term, calls, new HashMap<>());
    calls.remove(term);
    List<Outline> outlines = new ArrayList<>();
    List<Outline> own = statements(term);
    if (!own.isEmpty()) {
      outlines.add(new Outline(wording.format("At the top of %:", term), own));
    } else {
      outlines.add(
          new Outline(
              wording.format("No equation or rule is about the operator at the top of %.", term)));
    }
    for (Term call : calls.stream().limit(MAX_CALLS).toList()) {
      outlines.add(new Outline(wording.format("Inside it, % is stuck:", call), statements(call)));
    }
    if (calls.size() > MAX_CALLS) {
      outlines.add(
          new Outline("Further stuck calls inside it: " + (calls.size() - MAX_CALLS) + "."));
    }
    return outlines;
  }

  /** Adds the innermost calls of defined operators, and returns whether the term holds one. */
  private boolean findCalls(Term term, Set<Term> calls, Map<Term, Boolean> seen) {
    Boolean known = seen.get(term);
    if (known != null) {
      return known;
    }
    boolean found = false;
    for (int i = 0; !term.isAtom() && i < term.size(); i++) {
      found |= findCalls(term.argument(i), calls, seen);
    }
    if (!found && term.isNormal() && isCall(term)) {
      calls.add(term);
      found = true;
    }
    seen.put(term, found);
    return found;
  }

  private boolean isCall(Term term) {
    Symbol symbol = term.symbol();
    boolean constructor =
        symbol.ranks().stream().anyMatch(rank -> rank.attributes().has(Attributes.Flag.CTOR));
    return constructor
        ? term.sort().isKind() && !statements(term).isEmpty()
        : Role.computes(symbol.role()) || defined.contains(symbol);
  }

  private List<Outline> statements(Term term) {
    Symbol top = term.symbol();
    List<Outline> outlines = new ArrayList<>();
    if (Role.computes(top.role()) && !(term instanceof Numeral)) {
      outlines.add(
          new Outline(
              wording.format(
                  "the built-in `%` has no value for these arguments",
                  Names.unescape(top.name()))));
    }
    for (Statement statement : theory.statements()) {
      boolean relevant =
          statement.left().symbol() == top
              || theory.equations(top).contains(statement)
              || theory.rules(top).contains(statement);
      if (relevant && (!(statement instanceof Statement.Membership) || term.sort().isKind())) {
        outlines.add(
            new Outline(wording.printer().print(quoted(statement)), obstacle(statement, term)));
      }
    }
    return outlines;
  }

  /** A statement with an unbound variable is {@code nonexec} whether or not the user wrote that. */
  private static Statement quoted(Statement statement) {
    if (statement.unboundVariable() == null) {
      return statement;
    }
    Annotations given = statement.annotations();
    Set<Annotations.Mark> marks = new HashSet<>(given.marks());
    marks.remove(Annotations.Mark.NONEXEC);
    return statement.with(new Annotations(given.label(), marks, given.metadata(), given.print()));
  }

  private Outline obstacle(Statement statement, Term term) {
    Variable unbound = statement.unboundVariable();
    if (unbound != null) {
      return new Outline(
          wording.format(
              "nothing binds its variable % before it is used, so it is not tried", unbound));
    }
    if (statement.annotations().has(Annotations.Mark.NONEXEC)) {
      return new Outline("it is `nonexec`, so it is not tried");
    }
    Substitution furthest = null;
    for (int solved = 0; solved <= statement.condition().size(); solved++) {
      boolean all = solved == statement.condition().size();
      Clause prefix =
          Clause.query(
              statement.left(),
              statement.condition().subList(0, solved),
              all ? statement.right() : null,
              statement instanceof Statement.Membership ? null : term.symbol(),
              List.of());
      Environment solution = new Environment(prefix, reducer, term, List.of());
      if (!solution.next()) {
        return furthest == null
            ? new Mismatch(reducer, wording, Substitution.EMPTY).explain(statement.left(), term)
            : failure(statement.condition().get(solved - 1), furthest);
      }
      furthest = solution.substitution();
      if (all && statement.right() != null) {
        return new Outline(
            wording.format("it applies, and gives %", reducer.reduce(solution.prepare())),
            wording.bindings(furthest));
      }
    }
    return new Outline("it applies");
  }

  private Outline failure(Conjunct conjunct, Substitution values) {
    Term input = reducer.reduce(values.apply(conjunct.inputs().get(0)));
    String failed = wording.format("the condition % fails: ", conjunct);
    if (conjunct instanceof Conjunct.Binding binding) {
      Outline mismatch = new Mismatch(reducer, wording, values).explain(binding.pattern(), input);
      return new Outline(failed + mismatch.text(), mismatch.details());
    }
    String reason;
    if (conjunct instanceof Conjunct.Equality equality) {
      Term left = values.apply(equality.left());
      Term right = reducer.reduce(values.apply(equality.right()));
      reason =
          left.equals(input)
              ? wording.format("% is not %", input, right)
              : wording.format("% gives %, not %", left, input, right);
    } else if (conjunct instanceof Conjunct.Rewrite rewrite) {
      reason = wording.format("% reaches no instance of %", input, rewrite.pattern());
    } else {
      reason = wording.format("% %", input, Wording.hasSort(input));
    }
    return new Outline(failed + reason, wording.bindings(values));
  }
}
