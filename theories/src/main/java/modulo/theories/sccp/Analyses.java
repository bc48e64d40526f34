package modulo.theories.sccp;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.spi.Context;
import modulo.engine.term.Numeral;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** The operators {@code run} and {@code reachable} of {@code SCCP-EXPLORATION}. */
final class Analyses implements Builtin {
  private static final String RUN = "sccp-run";
  private static final String REACHABLE = "sccp-reachable";

  private final Module module;
  private final Context context;

  private Analyses(Module module, Context context) {
    this.module = module;
    this.context = context;
  }

  /** The code for a symbol, if it is one of these two. */
  static @Nullable Builtin find(Symbol symbol, Module module, Context context) {
    return symbol.role().equals(RUN) || symbol.role().equals(REACHABLE)
        ? new Analyses(module, context)
        : null;
  }

  @Override
  public @Nullable Term apply(Term term, Reducer reducer) {
    if (!(term.argument(1) instanceof Numeral most)
        || most.signum() <= 0
        || !SccpNotation.is(term.argument(0), "{_}")) {
      return null;
    }
    int bound = most.value().min(BigInteger.valueOf(Integer.MAX_VALUE - 1)).intValue();
    Exploration found = new Exploration(term.argument(0), bound, new Rewriter(reducer));
    Term result = symbol(found.limit() == null ? ":sccp-explored" : ":sccp-cut-short").constant();
    if (term.symbol().role().equals(RUN)) {
      context.print(Report.of(found));
      return result;
    }
    if (found.limit() != null) {
      context.warn("stopped at the bound of " + found.limit() + "; a last argument sets another");
    }
    Stranded.reasons(found.finals(), new Printer(module.syntax())).forEach(context::warn);
    Symbol visited = symbol(":sccp-visited");
    for (Term state : found.states()) {
      result = visited.apply(state, result);
    }
    return result;
  }

  private Symbol symbol(String role) {
    return requireNonNull(module.signature().withRole(role));
  }
}
