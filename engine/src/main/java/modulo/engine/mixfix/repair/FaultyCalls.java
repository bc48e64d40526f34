package modulo.engine.mixfix.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import modulo.engine.mixfix.Chart;
import modulo.engine.mixfix.Form;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Names;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes of operators in prefix form: too few arguments, too many, or a wrong one. */
final class FaultyCalls {
  private final Probe probe;

  FaultyCalls(Probe probe) {
    this.probe = probe;
  }

  /** The innermost call around the stop that is no term by itself; null if there is none. */
  @Nullable Probe faulty() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < probe.size() && !probe.isSpent(); at++) {
      if (probe.word(at).is("(")) {
        open.push(at);
      } else if (probe.word(at).is(")") && !open.isEmpty()) {
        int name = open.pop() - 1;
        Probe call =
            name >= 0 && name <= probe.stop && probe.stop <= at && isFunction(name)
                ? probe.narrowed(name, at + 1)
                : null;
        if (call != null) {
          return call;
        }
      }
    }
    return null;
  }

  private List<Symbol> symbols(int index) {
    return probe.syntax.signature().symbols(probe.word(index).text());
  }

  private boolean isFunction(int index) {
    return symbols(index).stream().anyMatch(symbol -> symbol.arity() > 0);
  }

  /** For a probe that is one call: its first mistake in the number or the kinds of arguments. */
  @Nullable Mistake arguments() {
    List<Integer> cuts = new ArrayList<>(List.of(1));
    int depth = 0;
    for (int at = 2; at < probe.size(); at++) {
      String text = probe.word(at).text();
      depth += !Names.isSpecial(text) || text.equals(",") ? 0 : "([{".contains(text) ? 1 : -1;
      if ((depth == 0 && text.equals(",")) || (at == probe.size() - 1 && at > 2)) {
        cuts.add(at);
      }
    }
    List<Sort> sorts = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      Chart argument = probe.part(cuts.get(i - 1) + 1, cuts.get(i), Form.TERM);
      if (!argument.succeeded()) {
        return null;
      }
      sorts.add(((Term) argument.value()).sort());
    }
    int count = sorts.size();
    for (Symbol symbol : symbols(0)) {
      if (symbol.arity() == count || (symbol.isAssociative() && count > 2)) {
        return wrongKind(symbol, cuts, sorts);
      }
    }
    return wrongNumber(0, "is given " + (count == 0 ? "none" : Integer.toString(count)));
  }

  private @Nullable Mistake wrongKind(Symbol symbol, List<Integer> cuts, List<Sort> sorts) {
    for (int i = 0; i < sorts.size(); i++) {
      Sort wanted = KindMismatch.widest(symbol, i);
      if (wanted.kind() != sorts.get(i).kind()) {
        Word term = probe.span(cuts.get(i) + 1, cuts.get(i + 1));
        return KindMismatch.declaring(
            List.of(symbol),
            new Mistake(
                term,
                "`%s` needs an argument of sort %s here, but `%s` has sort %s"
                    .formatted(probe.word(0), wanted, term, sorts.get(i)),
                declaration(0)));
      }
    }
    return null;
  }

  /** An operator without its arguments, or a constant or a variable with some, at the stop. */
  @Nullable Mistake misapplied() {
    int name = probe.stop - 1;
    if (name < 0) {
      return null;
    }
    Word word = probe.word(name);
    if (!probe.word(probe.stop).is("(")) {
      boolean bare =
          isFunction(name)
              && symbols(name).stream().allMatch(symbol -> symbol.arity() > 0)
              && probe.syntax.variable(word.text()) == null;
      return bare ? wrongNumber(name, "no `(` follows it") : null;
    }
    if (isFunction(name) || !word.touches(probe.word(probe.stop))) {
      return null;
    }
    if (probe.syntax.variable(word.text()) != null) {
      return new Mistake(word, "`" + word + "` is a variable, and takes no arguments");
    }
    if (symbols(name).isEmpty()) {
      return null;
    }
    Mistake mistake =
        new Mistake(
            word,
            "`" + word + "` is a constant, and takes no arguments",
            "leave out the parentheses");
    Word next = probe.word(probe.stop + 1);
    return next.is(")") ? mistake.replacing(probe.word(probe.stop), next, "") : mistake;
  }

  private Mistake wrongNumber(int name, String given) {
    String takes =
        symbols(name).stream()
            .map(Symbol::arity)
            .distinct()
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(" or "));
    return KindMismatch.declaring(
        symbols(name),
        new Mistake(
            probe.word(name),
            "`%s` takes %s argument%s, but %s"
                .formatted(probe.word(name), takes, takes.equals("1") ? "" : "s", given),
            declaration(name)));
  }

  private String declaration(int name) {
    return symbols(name).stream()
        .limit(3)
        .map(symbol -> symbol.ranks().get(0))
        .map(
            rank ->
                "`%s : %s-> %s`"
                    .formatted(
                        probe.word(name),
                        rank.domain().stream()
                            .map(sort -> sort + " ")
                            .collect(Collectors.joining()),
                        rank.range()))
        .collect(Collectors.joining(" and ", "it is declared as ", ""));
  }
}
