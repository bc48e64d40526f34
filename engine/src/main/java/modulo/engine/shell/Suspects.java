package modulo.engine.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Span;
import modulo.engine.term.Constant;
import modulo.engine.term.Names;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Words which statements a command was running when it was cut short. */
final class Suspects {
  private static final int MAX_NAMED = 6;

  /** A statement as a user knows it, which its copies in other modules share. */
  private record Suspect(String name, @Nullable Span span, boolean rule) {}

  private Suspects() {}

  /**
   * Adds to a message the statements that were sampled most, in the order of their places. Those
   * that are {@code predefined} count only if there are no others.
   */
  static Diagnostic name(Diagnostic message, List<Statement> samples, Predicate<Span> predefined) {
    Map<Suspect, Integer> counts = new LinkedHashMap<>();
    for (Statement sample : samples) {
      counts.merge(
          new Suspect(nameOf(sample), sample.span(), sample instanceof Statement.Rule),
          1,
          Integer::sum);
    }
    List<Suspect> all = new ArrayList<>(counts.keySet());
    Predicate<Suspect> given = each -> each.span() != null && predefined.test(each.span());
    if (!all.stream().allMatch(given)) {
      all.removeIf(given);
    }
    all.sort(
        Comparator.comparing(Suspect::rule)
            .thenComparing(each -> counts.getOrDefault(each, 0))
            .reversed());
    List<Suspect> named = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_NAMED)));
    named.sort(
        Comparator.comparing(
                (Suspect each) -> each.span() == null ? "" : each.span().source().name())
            .thenComparing(each -> each.span() == null ? 0 : each.span().line())
            .thenComparing(each -> each.span() == null ? 0 : each.span().column())
            .thenComparing(Suspect::name));
    List<String> help = new ArrayList<>();
    Diagnostic result = message;
    for (Suspect each : named) {
      String running = each.name() + " was running";
      help.add(
          running + (each.span() == null ? ", made at the meta-level" : ", at " + each.span()));
      result = result.relating(each.span(), running);
    }
    if (all.size() > named.size()) {
      help.add("so did at least " + (all.size() - named.size()) + " more");
    }
    help.addAll(message.help());
    return result.withHelp(help.toArray(new String[0]));
  }

  private static String nameOf(Statement statement) {
    String kind =
        statement instanceof Statement.Rule
            ? "rule"
            : statement instanceof Statement.Equation ? "equation" : "membership";
    String label = statement.annotations().label();
    String operator =
        statement.left().isAtom() && !(statement.left() instanceof Constant)
            ? ""
            : " for `" + Names.unescape(statement.left().symbol().name()) + "`";
    return "the " + kind + (label == null ? "" : " [" + label + "]") + operator;
  }
}
