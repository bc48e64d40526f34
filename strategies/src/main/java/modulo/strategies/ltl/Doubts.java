package modulo.strategies.ltl;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.builtin.Values;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Span;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Places;
import modulo.engine.term.Attributes;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;

/** Warns of propositions that are taken for false for want of an equation. */
final class Doubts {
  private static final int QUOTED_LENGTH = 80;
  private static final int ALL_CHECKED = 10_000;

  /** A prime, so that the sample does not fall on one proposition of several. */
  private static final int SAMPLE = 61;

  private final Module module;
  private final Reducer reducer;
  private final Context context;

  /** The propositions that have had their warning. */
  private final Set<Term> told = new HashSet<>();

  private final Map<Term, List<Test>> tests = new HashMap<>();

  /** Its work is neither traced nor counted. */
  private final Reducer prober;

  private boolean conditional;
  private long failures;

  Doubts(Module module, Reducer reducer, Context context) {
    this.module = module;
    this.reducer = reducer;
    this.context = context;
    prober = context.silentRewriter(module).reducer();
  }

  /** A Boolean test in the condition of an equation, as the result of all that comes before it. */
  private record Test(Statement equation, Clause clause) {}

  private List<Test> tests(Symbol satisfies, Term proposition) {
    List<Test> found = new ArrayList<>();
    for (Statement equation : equations(satisfies, proposition)) {
      List<Conjunct> condition = equation.condition();
      for (int i = 0; i < condition.size(); i++) {
        if (condition.get(i) instanceof Conjunct.Equality test
            && isTruth(test.right())
            && !isUndefined(test.left())) {
          found.add(
              new Test(
                  equation,
                  Clause.query(
                      equation.left(), condition.subList(0, i), test.left(), null, List.of())));
        }
      }
    }
    return found;
  }

  private static boolean isTruth(Term term) {
    return term.symbol().role().equals(Role.TRUE) || term.symbol().role().equals(Role.FALSE);
  }

  /**
   * Checks whether a proposition failed because a condition was stuck. That takes solving the
   * condition again, so after the first failures only a sample of them is checked.
   */
  void checkConditions(Term question) {
    Symbol satisfies = question.symbol();
    Term proposition = question.argument(1);
    if (!conditional || (++failures > ALL_CHECKED && failures % SAMPLE != 0)) {
      return;
    }
    for (Test test : tests.computeIfAbsent(proposition, unused -> tests(satisfies, proposition))) {
      Environment match = new Environment(test.clause(), prober, question, List.of());
      while (!told.contains(proposition) && match.next()) {
        Term value = prober.reduce(withFalse(test.clause().result().evaluate(match), satisfies));
        if (!isTruth(value)) {
          warnOfStuck(innermost(value, satisfies), question, List.of(test.equation()));
        }
      }
    }
  }

  /** Checks that a proposition has an equation, and that its conditions can be met. */
  void checkEquations(Symbol satisfies, Term proposition) {
    List<Statement> equations = equations(satisfies, proposition);
    if (equations.isEmpty()) {
      Places places = new Places(context);
      String text = print(proposition);
      Word place = places.find(text, module);
      List<String> known =
          module.theory().equations(satisfies).stream()
              .filter(
                  each ->
                      each.left().symbol() == satisfies
                          && each.left().argument(1).variables().isEmpty())
              .map(each -> print(each.left().argument(1)))
              .toList();
      Diagnostic warning =
          Diagnostic.warning(
              place == null ? context.place() : place,
              "no equation says where `"
                  + text
                  + "` holds, so it was taken for false in every state");
      context.warn(
          place == null ? warning : warning.suggesting(place, Spelling.nearest(text, known)));
    }
    for (Statement equation : equations) {
      conditional |= !equation.condition().isEmpty();
      for (Conjunct conjunct : equation.condition()) {
        if (conjunct instanceof Conjunct.Equality test
            && test.right().symbol().role().equals(Role.TRUE)
            && isUndefined(test.left())) {
          String name = Names.unescape(test.left().symbol().name());
          context.warn(
              Diagnostic.warning(
                  place(List.of(equation), test.left().symbol()),
                  "`"
                      + name
                      + "` has no equation, so this condition of `"
                      + print(proposition)
                      + "` never holds"));
        }
      }
    }
  }

  private boolean isUndefined(Term term) {
    return !(term instanceof Variable)
        && term.symbol().role().isEmpty()
        && module.theory().equations(term.symbol()).isEmpty();
  }

  /** Checks what {@code state |= proposition} reduced to, when that is neither true nor false. */
  void checkResult(Term question, Term result) {
    Symbol satisfies = question.symbol();
    Term proposition = question.argument(1);
    if (result.symbol() == satisfies || told.contains(proposition)) {
      return;
    }
    Term closed = reducer.reduce(withFalse(result, satisfies));
    if (closed.symbol().role().equals(Role.FALSE)) {
      return;
    }
    Term stuck = innermost(closed.symbol().role().equals(Role.TRUE) ? result : closed, satisfies);
    warnOfStuck(stuck, question, equations(satisfies, proposition));
  }

  private void warnOfStuck(Term stuck, Term question, List<Statement> equations) {
    Term proposition = question.argument(1);
    told.add(proposition);
    context.warn(
        Diagnostic.warning(
            place(equations, stuck.symbol()),
            "`" + print(stuck) + "` is stuck, so `" + print(proposition) + "` was taken for false",
            "no equation reduces it, in the state `" + print(question.argument(0)) + "`"));
  }

  /** A proposition may be defined by others, which are false where they have no equation. */
  private static Term withFalse(Term term, Symbol satisfies) {
    if (term.symbol() == satisfies) {
      return requireNonNullElse(Values.truth(satisfies.range(), false), term);
    }
    if (term.size() == 0 || term.symbol().range() != satisfies.range()) {
      return term;
    }
    Term[] arguments = term.arguments();
    Arrays.setAll(arguments, i -> withFalse(arguments[i], satisfies));
    return term.withArguments(arguments);
  }

  /** Descends through built-in operators, which are stuck only because an argument is. */
  private Term innermost(Term term, Symbol satisfies) {
    if (term.symbol() != satisfies && !term.symbol().role().isEmpty()) {
      for (Term argument : term.arguments()) {
        Term inner = innermost(argument, satisfies);
        if (inner.symbol() == satisfies
            || (inner.symbol().role().isEmpty()
                && !inner.symbol().attributes().has(Attributes.Flag.CTOR))) {
          return inner;
        }
      }
    }
    return term;
  }

  /** The equations of satisfaction that may apply to a proposition. */
  private List<Statement> equations(Symbol satisfies, Term proposition) {
    return module.theory().equations(satisfies).stream()
        .filter(
            each ->
                each.left().symbol() != satisfies || matches(each.left().argument(1), proposition))
        .toList();
  }

  private boolean matches(Term pattern, Term subject) {
    Clause query = Clause.query(pattern, List.of(), null, null, List.of());
    return new Environment(query, reducer, subject, List.of()).next();
  }

  /**
   * Where one of the user's equations has an operator; or else the first of them; or the command.
   */
  private Word place(List<Statement> equations, Symbol symbol) {
    Places places = new Places(context);
    List<Span> spans = equations.stream().map(Statement::span).filter(places::isOwn).toList();
    String sign =
        Names.split(symbol.name()).stream()
            .filter(part -> !part.equals("_"))
            .findFirst()
            .orElse("");
    for (Span span : spans) {
      List<Word> found = Places.in(span, sign);
      if (!found.isEmpty()) {
        return found.get(found.size() - 1);
      }
    }
    return spans.isEmpty() ? context.place() : Places.start(spans.get(0));
  }

  private String print(Term term) {
    String text = new Printer(module.syntax()).printInContext(term);
    return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + " ..." : text;
  }
}
