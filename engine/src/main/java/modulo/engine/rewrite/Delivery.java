package modulo.engine.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
  private final Multiset configuration;
  private final Symbol union;

  /** The symbols of the objects, in their order. */
  private final List<Symbol> classes = new ArrayList<>();

  /** Pairs of an index and the count 1, for the elements that have been used up. */
  private final IntStream.Builder consumed = IntStream.builder();

  private final List<Term> produced = new ArrayList<>();
  private boolean delivered;

  Delivery(Rewriter rewriter, Term configuration) {
    this.rewriter = rewriter;
    this.configuration = (Multiset) configuration;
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
    Map<Term, List<Integer>> mail = new TreeMap<>(TermOrder::compare);
    for (int at = 0; at < configuration.size(); ) {
      Term first = configuration.argument(at);
      int end = configuration.boundary(first.symbol(), true);
      if (is(first, Attributes.Flag.MSG)) {
        for (; at < end; at++) {
          mail.computeIfAbsent(configuration.argument(at).argument(0), unused -> new ArrayList<>())
              .addAll(Collections.nCopies(configuration.multiplicity(at), at));
        }
      } else if (is(first, Attributes.Flag.OBJECT)) {
        classes.add(first.symbol());
      }
      at = end;
    }
    mail.forEach(this::serve);
    Term after = delivered ? rewriter.reducer().reduce(outcome()) : configuration;
    Term last =
        after.symbol() == union
            ? rewriter.stepAtTop(after, true, union, rule -> !isDelivery(rule))
            : null;
    return last != null ? last : delivered ? after : null;
  }

  private Term outcome() {
    int[] pairs = consumed.build().toArray();
    Term rest =
        pairs.length / 2 == configuration.length() ? null : configuration.without(pairs).toTerm();
    if (rest != null) {
      produced.add(rest);
    }
    return union.apply(produced.toArray(new Term[0]));
  }

  /** The index of the first object with a name, or -1. */
  private int find(Term name) {
    for (Symbol symbol : classes) {
      int at = configuration.first(symbol, name);
      if (at < configuration.size() && Multiset.belongs(configuration.argument(at), symbol, name)) {
        return at;
      }
    }
    return -1;
  }

  private void serve(Term name, List<Integer> messages) {
    int index = find(name);
    Term object = index < 0 ? null : configuration.argument(index);
    boolean served = false;
    for (int i = 0; object != null && i < messages.size(); i++) {
      Term message = configuration.argument(messages.get(i));
      Term result =
          rewriter.stepAtTop(
              union.apply(object, message), true, message.symbol(), Delivery::isDelivery);
      if (result != null) {
        served = true;
        consumed.add(messages.get(i)).add(1);
        object = keepOthers(result, name);
      }
    }
    if (served) {
      delivered = true;
      consumed.add(index).add(1);
      if (object != null) {
        produced.add(object);
      }
    }
  }

  /** Returns the first object of a result that has the name, and counts the rest as produced. */
  private @Nullable Term keepOthers(Term result, Term name) {
    Term object = null;
    for (Term element : Multiset.view(union, result).arguments()) {
      if (object == null
          && is(element, Attributes.Flag.OBJECT)
          && element.argument(0).equals(name)) {
        object = element;
      } else {
        produced.add(element);
      }
    }
    return object;
  }
}
