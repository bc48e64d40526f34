package modulo.engine.smt;

import java.util.List;
import modulo.engine.builtin.Values;
import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Key;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Rewriting modulo SMT as a feature: its commands, its library file, and its session's solver. */
public final class Smt implements Plugin {
  private static final Key<Oracle> ORACLE = new Key<>(Oracle.class, Key.Lifetime.CACHE);

  /** The time limit of a query in milliseconds, which outlasts the solver. */
  private static final Key<Integer> LIMIT = new Key<>(Integer.class);

  private static final Help CHECK =
      new Help(
          "ask the SMT solver whether a formula is satisfiable",
          """
      check [in MODULE :] FORMULA .
      Answers sat, unsat or undecided. After sat, `show model .` gives values that satisfy the formula.
      `set smt timeout SECONDS .` bounds each query.
      To look for mistakes in files without running them, use `modulo check FILE...` in the shell.
      """);
  private static final Help SEARCH =
      new Help(
          "search states that carry SMT constraints",
          """
      smt-search [N, D] [in MODULE :] TERM ARROW PATTERN [such that CONDITION] .
      Searches symbolically: the condition of each rule joins a constraint, which must stay satisfiable.
      `show model .` gives values for the last solution.
      """);
  private static final Help MODEL =
      Help.unlisted(
          """
      show model .              values that satisfy the last `check` or `smt-search` solution
      """);
  private static final Help SET =
      Help.unlisted("set smt timeout SECONDS .             bound each query to the SMT solver\n");

  @Override
  public void install(Registry registry) {
    registry.verb(new Verb(List.of("check"), Shape.TERMS, CHECK.after("match"), Solving::check));
    registry.verb(
        new Verb(
            List.of("smt-search"),
            Shape.TERMS.withBounds(2),
            SEARCH.after("check"),
            Solving::search));
    registry.verb(
        new Verb(
            List.of("show model"), Shape.WORDS, MODEL.after("show search"), Solving::showModel));
    registry.verb(
        new Verb(
            List.of("set smt"),
            Shape.WORDS,
            SET,
            Smt::setLimit,
            (before, scope) -> Choices.of(before.size() == 2 ? List.of("timeout") : List.of())));
    registry.builtins("satisfiable", () -> Smt::satisfiable);
    registry.library(Smt.class, List.of("smt"));
  }

  /** The session's solver. */
  public static Oracle oracle(Context context) {
    return context
        .states()
        .obtain(
            ORACLE,
            () -> {
              Oracle oracle = new Oracle(context.cancellation());
              Integer limit = context.states().get(LIMIT);
              if (limit != null) {
                oracle.setLimit(limit);
              }
              return oracle;
            });
  }

  private static Verb.Action setLimit(Command command, Scope scope) {
    List<Word> words = command.afterKeyword();
    Word last = words.get(words.size() - 1);
    boolean wellFormed =
        words.size() == 3 && words.get(1).is("timeout") && last.text().matches("\\d+(\\.\\d+)?");
    double seconds = wellFormed ? Double.parseDouble(last.text()) : 0;
    if (seconds == 0) {
      throw new Mistake(last, "expected `set smt timeout` and a positive number of seconds");
    }
    int limit = (int) Math.ceil(seconds * 1000);
    return context -> {
      context.states().put(LIMIT, limit);
      oracle(context).setLimit(limit);
    };
  }

  private static @Nullable Builtin satisfiable(Symbol symbol, Module module, Context context) {
    if (!symbol.role().equals("satisfiable")) {
      return null;
    }
    return (term, reducer) -> {
      try {
        Verdict verdict = oracle(context).decide(term.argument(0));
        if (verdict != Verdict.UNDECIDED) {
          return Values.truth(term.symbol().range(), verdict == Verdict.SAT);
        }
        context.warn("`satisfiable` stays unreduced: " + Solving.UNDECIDED);
      } catch (NoConstraint foreign) {
        context.warn("`satisfiable` stays unreduced: " + foreign.getMessage());
      }
      return null;
    };
  }
}
