package modulo.engine.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import modulo.engine.print.Printer;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;

/**
 * How often each statement and built-in operator of one module was used, for {@code show profile}.
 */
final class Profile {
  private static final MathContext PERCENT = new MathContext(6);

  /** What is counted of a conjunct. */
  enum Event {
    TRY(0),
    RETRY(1),
    SUCCESS(2),
    FAILURE(3);

    private final int column;

    Event(int column) {
      this.column = column;
    }
  }

  private final IdentityHashMap<Statement, Long> matches = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, Long> rewrites = new IdentityHashMap<>();
  private final IdentityHashMap<Conjunct, long[]> conjuncts = new IdentityHashMap<>();
  private final Map<Symbol, Long> builtIn = new HashMap<>();
  private final Map<Symbol, Long> recalled = new HashMap<>();
  private long total;

  void matched(Statement statement) {
    matches.merge(statement, 1L, Long::sum);
  }

  void applied(Statement statement) {
    rewrites.merge(statement, 1L, Long::sum);
    total++;
  }

  void computed(Symbol symbol, boolean fromMemo) {
    (fromMemo ? recalled : builtIn).merge(symbol, 1L, Long::sum);
    total++;
  }

  void note(Conjunct conjunct, Event event) {
    counts(conjunct)[event.column]++;
  }

  private long[] counts(Conjunct conjunct) {
    return conjuncts.computeIfAbsent(conjunct, unused -> new long[Event.values().length]);
  }

  /** Operators, then memberships, equations and rules, in Maude's layout. */
  String render(Theory theory, Printer printer) {
    StringBuilder text = new StringBuilder();
    for (Symbol symbol : theory.signature().symbols()) {
      if (builtIn.containsKey(symbol) || recalled.containsKey(symbol)) {
        text.append("op ").append(Names.unescape(symbol.name())).append(" : ");
        symbol.domain().forEach(kind -> text.append(kind).append(' '));
        text.append("-> ").append(symbol.range()).append(" .\n");
        StringJoiner line = new StringJoiner("\t", "", "\n\n");
        if (builtIn.containsKey(symbol)) {
          line.add("built-in eq " + share(builtIn.get(symbol)));
        }
        if (recalled.containsKey(symbol)) {
          line.add("memo " + share(recalled.get(symbol)));
        }
        text.append(line);
      }
    }
    for (Class<?> type :
        List.of(Statement.Membership.class, Statement.Equation.class, Statement.Rule.class)) {
      for (Statement statement : theory.statements()) {
        if (type.isInstance(statement)
            && (matches.containsKey(statement) || rewrites.containsKey(statement))) {
          render(statement, text.append(printer.print(statement)).append('\n'));
        }
      }
    }
    return text.toString();
  }

  private void render(Statement statement, StringBuilder text) {
    String share = share(rewrites.getOrDefault(statement, 0L));
    if (statement.condition().isEmpty()) {
      text.append(share).append("\n\n");
      return;
    }
    text.append("lhs matches: ")
        .append(matches.getOrDefault(statement, 0L))
        .append('\t')
        .append(share);
    text.append("\nFragment\tInitial tries\tResolve tries\tSuccesses\tFailures\n");
    for (int i = 0; i < statement.condition().size(); i++) {
      text.append(i + 1);
      for (long count : counts(statement.condition().get(i))) {
        text.append("\t\t").append(count);
      }
      text.append('\n');
    }
    text.append('\n');
  }

  private String share(long count) {
    BigDecimal percent =
        BigDecimal.valueOf(100 * count).divide(BigDecimal.valueOf(Math.max(total, 1)), PERCENT);
    return "rewrites: " + count + " (" + percent.stripTrailingZeros().toPlainString() + "%)";
  }
}
