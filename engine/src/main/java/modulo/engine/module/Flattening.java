package modulo.engine.module;

import java.util.List;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.mixfix.Syntax;
import modulo.engine.strategy.Repertoire;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * All that a module works out over the signature of itself and its imports. It can be let go, and
 * made again from the module's {@link Excerpt}. Each term and sort of the signature keeps it alive,
 * so a module never has two that could be told apart.
 */
final class Flattening {
  /** About what a symbol with its grammar takes, or a statement with its plan. */
  private static final int ITEM_BYTES = 1024;

  final Syntax syntax;
  final List<Module> closure;
  List<Strategy.Rank> ranks = List.of();
  @Nullable List<Statement> statements;
  @Nullable List<Strategy.Definition> definitions;
  @Nullable Theory theory;
  @Nullable StrategyNames strategyNames;
  @Nullable Syntax strategySyntax;
  @Nullable Repertoire repertoire;
  @Nullable Object attachment;
  private final long signatureBytes;

  Flattening(Syntax syntax, List<Module> closure) {
    this.syntax = syntax;
    this.closure = closure;
    syntax.signature().keepAlive(this);
    long bytes = (long) ITEM_BYTES * syntax.signature().symbols().size() + 4L * closure.size();
    for (Kind kind : syntax.signature().kinds()) {
      bytes += (long) kind.size() * kind.size();
    }
    signatureBytes = bytes;
  }

  /** An estimate of the memory that letting it go would free. */
  long bytes() {
    return signatureBytes + (theory == null ? 0L : (long) ITEM_BYTES * theory.statements().size());
  }

  /** Whether it may hold a memo table, whose loss would show in the counts of rewrites. */
  boolean remembers() {
    return attachment != null
        && syntax.signature().symbols().stream()
            .anyMatch(symbol -> symbol.attributes().has(Attributes.Flag.MEMO));
  }
}
