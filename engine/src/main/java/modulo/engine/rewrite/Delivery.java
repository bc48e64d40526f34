package modulo.engine.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import modulo.engine.term.Attributes;
import modulo.engine.term.Multiset;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TermOrder;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * One object-message fair step of {@code frewrite} on a configuration. Each object takes, in turn,
 * every message that is addressed to it. Then one of the other rules may apply to the whole.
 */
final class Delivery {
  private final Rewriter rewriter;
  private final Term configuration;
  private final Symbol union;
  private final List<Term> settled = new ArrayList<>();
  private boolean delivered;

  Delivery(Rewriter rewriter, Term configuration) {
    this.rewriter = rewriter;
    this.configuration = configuration;
    union = configuration.symbol();
  }

  static boolean appliesTo(Term term) {
    return term instanceof Multiset && term.symbol().attributes().has(Attributes.Flag.CONFIG);
  }

  private static boolean is(Term term, Attributes.Flag flag) {
    return term.size() > 0 && term.symbol().attributes().has(flag);
  }

  /** Whether a rule's left side is just an object and a message with the same first argument. */
  private static boolean isDelivery(Statement rule) {
    Term left = rule.left();
    if (!(left instanceof Multiset pair) || pair.length() != 2 || pair.size() != 2) {
      return false;
    }
    Term first = left.argument(0);
    Term second = left.argument(1);
    boolean paired =
        (is(first, Attributes.Flag.OBJECT) && is(second, Attributes.Flag.MSG))
            || (is(first, Attributes.Flag.MSG) && is(second, Attributes.Flag.OBJECT));
    return paired && first.argument(0).equals(second.argument(0));
  }

  /** The configuration after the step, or null if no rule applies. */
  @Nullable Term round() {
    Map<Term, Term> objects = new TreeMap<>(TermOrder::compare);
    Map<Term, List<Term>> mail = new HashMap<>();
    for (Term element : configuration.arguments()) {
      if (is(element, Attributes.Flag.MSG)) {
        mail.computeIfAbsent(element.argument(0), unused -> new ArrayList<>()).add(element);
      } else if (!is(element, Attributes.Flag.OBJECT)
          || objects.putIfAbsent(element.argument(0), element) != null) {
        settled.add(element);
      }
    }
    objects.forEach(
        (name, object) -> serve(object, Objects.requireNonNullElse(mail.remove(name), List.of())));
    mail.values().forEach(settled::addAll);
    Term after =
        delivered
            ? rewriter.reducer().reduce(union.apply(settled.toArray(new Term[0])))
            : configuration;
    Term last =
        after.symbol() == union
            ? rewriter.stepAtTop(after, true, union, rule -> !isDelivery(rule))
            : null;
    return last != null ? last : delivered ? after : null;
  }

  private void serve(Term first, List<Term> messages) {
    Term object = first;
    for (Term message : messages) {
      Term result =
          object == null
              ? null
              : rewriter.stepAtTop(
                  union.apply(object, message), true, message.symbol(), Delivery::isDelivery);
      if (result == null) {
        settled.add(message);
        continue;
      }
      delivered = true;
      object = null;
      for (Term element : Multiset.view(union, result).arguments()) {
        if (object == null
            && is(element, Attributes.Flag.OBJECT)
            && element.argument(0).equals(first.argument(0))) {
          object = element;
        } else {
          settled.add(element);
        }
      }
    }
    if (object != null) {
      settled.add(object);
    }
  }
}
