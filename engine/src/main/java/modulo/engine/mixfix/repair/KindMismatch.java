package modulo.engine.mixfix.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import modulo.engine.mixfix.Chart;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest term that spoils a parse by standing where it does: one whose replacement by a
 * variable makes the whole parse. The place of that variable tells what was wanted there.
 */
final class KindMismatch {
  private static final int LONGEST = 200;
  private static final int SHORT = 20;
  private static final int MOST_SORTS = 3;

  /** What holds a term: an operator, or else the sign of a statement or of a condition. */
  private record Holder(@Nullable Symbol operator, String sign, Sort wanted) {}

  private final Probe probe;

  KindMismatch(Probe probe) {
    this.probe = probe;
  }

  /** The term whose replacement mends everything. */
  @Nullable Mistake find() {
    return search(true);
  }

  /** A term whose replacement lets the parse go further, for words with several mistakes. */
  @Nullable Mistake findFirst() {
    return search(false);
  }

  private @Nullable Mistake search(boolean whole) {
    int before = whole ? probe.stop - 1 : probe.stop;
    for (int length = 1; length <= Math.min(whole ? LONGEST : SHORT, probe.size()); length++) {
      int last = Math.min(probe.stop, probe.size() - length);
      for (int from = last; from >= Math.max(0, before - length) && !probe.isSpent(); from--) {
        int to = from + length;
        Chart part = isBalanced(from, to) ? probe.part(from, to, Form.TERM) : null;
        if (part != null
            && part.succeeded()
            && probe.progress(from, to, probe.anyTerm()) > (whole ? probe.size() - to : 0)) {
          Sort found = ((Term) part.value()).sort();
          return explain(from, to, found, whole ? holders(from, to) : furthest(from, to));
        }
      }
    }
    return null;
  }

  /** The kinds with which the parse goes furthest. */
  private List<Holder> furthest(int from, int to) {
    int most = probe.progress(from, to, probe.anyTerm());
    return probe.syntax.signature().kinds().stream()
        .filter(kind -> !probe.isSpent() && probe.progress(from, to, probe.blank(kind)) == most)
        .map(kind -> new Holder(null, "", takenNear(from, to, kind)))
        .toList();
  }

  /** A sort of the kind that an operator next to a run of the words takes; or else any sort. */
  private Sort takenNear(int from, int to, Kind kind) {
    List<String> near = List.of(probe.word(Math.max(0, from - 1)).text(), probe.word(to).text());
    for (Symbol symbol : probe.syntax.signature().symbols()) {
      int place = symbol.domain().indexOf(kind);
      if (place >= 0 && !Collections.disjoint(Names.split(symbol.name()), near)) {
        return widest(symbol, place);
      }
    }
    return kind.sort(1);
  }

  private boolean isBalanced(int from, int to) {
    int depth = 0;
    for (int at = from; at < to && depth >= 0; at++) {
      depth += probe.word(at).is("(") ? 1 : probe.word(at).is(")") ? -1 : 0;
    }
    return depth == 0;
  }

  /** The sorts that could stand in the place of a run of the words. */
  List<Sort> wanted(int from, int to) {
    return holders(from, to).stream().map(Holder::wanted).toList();
  }

  private List<Holder> holders(int from, int to) {
    List<Holder> holders = new ArrayList<>();
    for (Kind kind : probe.syntax.signature().kinds()) {
      Chart chart = probe.isSpent() ? null : probe.with(from, to, probe.blank(kind));
      if (chart != null && chart.succeeded()) {
        holders.add(holder(chart.value(), kind));
      }
    }
    return holders;
  }

  private Mistake explain(int from, int to, Sort found, List<Holder> holders) {
    Word term = probe.span(from, to);
    if (holders.stream().anyMatch(holder -> holder.wanted().kind() == found.kind())) {
      return new Mistake(
              term,
              "`" + term + "` binds too loosely to stand here",
              "write `(" + term + ")`, or give its operator a lower `prec`")
          .replacing(probe.word(from), probe.word(to - 1), "(" + probe.text(from, to) + ")");
    }
    String has = "`" + term + "` has " + describe(found);
    if (holders.isEmpty()) {
      return new Mistake(term, has + ", which cannot stand here");
    }
    Holder first = holders.get(0);
    String wanted =
        holders.stream()
            .limit(MOST_SORTS)
            .map(holder -> holder.wanted().name())
            .collect(
                Collectors.joining(" or ", "sort ", holders.size() > MOST_SORTS ? " ..." : ""));
    Symbol operator = first.operator();
    if (operator != null) {
      String name = operator.role().equals(Role.SORT_TEST) ? "::" : Names.unescape(operator.name());
      return declaring(
          List.of(operator),
          new Mistake(term, "`" + name + "` needs an argument of " + wanted + " here, but " + has));
    }
    return switch (first.sign()) {
      case "" -> new Mistake(term, has + ", but this place needs a term of " + wanted);
      case "if" ->
          new Mistake(
              term,
              "a condition must have sort Bool, but " + has,
              "compare it with something, as in `" + term + " = ...`");
      case ":" -> new Mistake(term, has + ", and no subsort connects that with " + wanted);
      default ->
          new Mistake(
              term,
              "the two sides of `"
                  + first.sign()
                  + "` are in different kinds: "
                  + has
                  + ", and the other side has "
                  + describe(first.wanted()));
    };
  }

  /** Adds the places where operators are declared to a mistake in their use. */
  static Mistake declaring(List<Symbol> operators, Mistake mistake) {
    operators.stream()
        .flatMap(operator -> operator.ranks().stream())
        .map(Rank::span)
        .distinct()
        .forEach(span -> mistake.relating(span, "the operator is declared here"));
    return mistake;
  }

  private static String describe(Sort sort) {
    return (sort.isKind() ? "kind " : "sort ") + sort;
  }

  private Holder holder(Object value, Kind kind) {
    List<@Nullable Holder> found = new ArrayList<>();
    if (value instanceof Term term) {
      found.add(inside(term));
    } else if (value instanceof Phrase phrase) {
      found.add(around(phrase.left(), phrase.sign().text(), phrase.right()));
      phrase.condition().forEach(conjunct -> found.add(inside(conjunct)));
    }
    for (Holder holder : found) {
      if (holder != null) {
        return holder;
      }
    }
    return new Holder(null, "", kind.sort(1));
  }

  private @Nullable Holder inside(Conjunct conjunct) {
    if (conjunct instanceof Conjunct.Equality equality) {
      boolean test = equality.right().symbol().role().equals(Role.TRUE);
      return around(equality.left(), test ? "if" : "=", equality.right());
    }
    if (conjunct instanceof Conjunct.Binding binding) {
      return around(binding.pattern(), ":=", binding.subject());
    }
    if (conjunct instanceof Conjunct.Rewrite rewrite) {
      return around(rewrite.start(), "=>", rewrite.pattern());
    }
    Conjunct.SortTest test = (Conjunct.SortTest) conjunct;
    return around(test.term(), ":", test.sort());
  }

  private @Nullable Holder around(Term left, String sign, Object right) {
    if (isBlank(left) && right instanceof Sort sort) {
      return new Holder(null, sign, sort);
    }
    Holder holder = inside(left);
    if (holder != null || !(right instanceof Term other)) {
      return holder;
    }
    return isBlank(left) || isBlank(other)
        ? new Holder(null, sign, (isBlank(left) ? other : left).sort())
        : inside(other);
  }

  private @Nullable Holder inside(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Term argument = term.argument(i);
      Holder holder =
          isBlank(argument) ? new Holder(term.symbol(), "", wanted(term, i)) : inside(argument);
      if (holder != null) {
        return holder;
      }
    }
    return null;
  }

  /** A polymorphic operator, such as {@code _==_}, wants what its other argument is. */
  private static Sort wanted(Term term, int index) {
    for (int place : term.symbol().attributes().polymorphic()) {
      if (place > 0
          && place != index + 1
          && term.symbol().attributes().polymorphic().contains(index + 1)) {
        return term.argument(place - 1).sort();
      }
    }
    return widest(term.symbol(), index);
  }

  /** The largest sort that the declarations of an operator take as an argument. */
  static Sort widest(Symbol symbol, int index) {
    int place = Math.min(index, symbol.arity() - 1);
    Sort widest = null;
    for (Rank rank : symbol.ranks()) {
      Sort sort = rank.domain().get(place);
      widest = !sort.isKind() && (widest == null || sort.contains(widest)) ? sort : widest;
    }
    return widest != null ? widest : symbol.domain().get(place).sort(1);
  }

  private static boolean isBlank(Term term) {
    return term instanceof Variable variable && variable.name().equals(Probe.BLANK);
  }
}
