package modulo.engine.mixfix.repair;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import modulo.engine.mixfix.Chart;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Notation;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** Works out why a run of words has no parse, and says so in the user's terms. */
final class ParseFailure {
  private static final List<String> KEYWORDS =
      List.of(
          "idle",
          "fail",
          "all",
          "top",
          "not",
          "test",
          "try",
          "one",
          "match",
          "xmatch",
          "amatch",
          "matchrew",
          "xmatchrew",
          "amatchrew");

  private static final int MOST_EXPECTED = 4;

  private final Probe probe;
  private final Form form;

  ParseFailure(Probe probe, Form form) {
    this.probe = probe;
    this.form = form;
  }

  Mistake explain() {
    if (probe.size() == 0) {
      return new Mistake(probe.word(0), "expected a term before `" + probe.word(0) + "`");
    }
    RunOn runOn = new RunOn(probe, form);
    return Mistake.first(
            runOn::label,
            runOn::preamble,
            runOn::attribute,
            runOn::nextSentence,
            this::bracket,
            this::unknownStrategy,
            this::unknownWord,
            this::condition)
        .orElseGet(
            () ->
                Mistake.first(this::faultyCall, this::sign, this::misfit)
                    .orElseGet(this::unexpected)
                    .misfit());
  }

  private @Nullable Mistake faultyCall() {
    Probe call = new FaultyCalls(probe).faulty();
    if (call == null) {
      return null;
    }
    ParseFailure inner = new ParseFailure(call, Form.TERM);
    return Mistake.first(
            inner::sign,
            new KindMismatch(call)::find,
            new FaultyCalls(call)::arguments,
            inner::gap,
            new KindMismatch(call)::findFirst)
        .orElse(null);
  }

  private @Nullable Mistake misfit() {
    return Mistake.first(
            new KindMismatch(probe)::find, this::gap, new KindMismatch(probe)::findFirst)
        .orElse(null);
  }

  /** A bracket without its partner, unless the parse stops before it. */
  private @Nullable Mistake bracket() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < probe.size(); at++) {
      Word word = probe.word(at);
      int closer = Names.isSpecial(word.text()) ? ")]}".indexOf(word.text()) : -1;
      if (closer < 0 && Names.isSpecial(word.text()) && !word.is(",")) {
        open.push(at);
      } else if (closer >= 0 && open.isEmpty() && at >= probe.stop) {
        return new Mistake(word, "this `" + word + "` closes no `" + "([{".charAt(closer) + "`");
      } else if (closer >= 0 && !open.isEmpty()) {
        Word opener = probe.word(open.pop());
        if ("([{".indexOf(opener.text()) != closer && at >= probe.stop) {
          return new Mistake(
                  opener, "this `" + opener + "` is not closed before the next `" + word + "`")
              .relating(word.span(), "the next `" + word + "`");
        }
      }
    }
    Word unclosed = open.isEmpty() ? null : probe.word(open.pop());
    return unclosed == null
        ? null
        : new Mistake(unclosed, "this `" + unclosed + "` is never closed");
  }

  private @Nullable Mistake unknownWord() {
    for (int at = 0; at < probe.size(); at++) {
      if (probe.isUnknown(at)) {
        return new UnknownWord(probe, at).explain();
      }
    }
    return null;
  }

  /** A word that looks like a name, and stands where a label or a strategy could. */
  private @Nullable Mistake unknownStrategy() {
    StrategyNames names = probe.syntax.strategies();
    int stop = probe.stop;
    Word word = probe.word(stop);
    if (names == null
        || stop == probe.size()
        || names.all().contains(word.text())
        || !Character.isLetter(word.text().charAt(0))
        || KEYWORDS.contains(word.text())
        || Stream.concat(
                Stream.of("all"), names.strategies().stream().map(Strategy.Rank::name).limit(1))
            .noneMatch(name -> takes(probe.words(List.of(name))))) {
      return null;
    }
    return Mistake.unknown(
        word,
        "no rule label or strategy is named `" + word + "`",
        Stream.concat(names.all().stream(), KEYWORDS.stream()).toList());
  }

  /** Whether some reading could go on with the given word at the stop. */
  private boolean takes(List<Chart.Input> word) {
    return probe.with(probe.stop, probe.size(), word).failure() > probe.stop;
  }

  private @Nullable Mistake condition() {
    Form twin = twin();
    if (twin == null || !probe.part(0, probe.size(), twin).succeeded()) {
      return null;
    }
    return form.beforeCondition.isEmpty()
        ? new Mistake(
            probe.word(probe.stop),
            "`" + form.keyword() + "` takes no condition",
            "a statement with a condition begins with `" + twin.keyword() + "`")
        : new Mistake(
            probe.word(probe.size()),
            "`" + form.keyword() + "` needs `if` and a condition",
            "a statement without one begins with `" + twin.keyword() + "`");
  }

  /** One sign in the place of another, such as {@code ==} for {@code =}. */
  private @Nullable Mistake sign() {
    for (int at = Math.min(probe.stop, probe.size() - 1); at >= 0 && !probe.isSpent(); at--) {
      Word word = probe.word(at);
      for (String meant :
          word.is(",") && at < probe.stop ? List.<String>of() : Lookalikes.meantBy(word.text())) {
        if (probe.with(at, at + 1, probe.words(List.of(meant))).succeeded()) {
          return new Mistake(word, "expected `" + meant + "` here, not `" + word + "`", use(meant))
              .replacing(word, meant);
        }
      }
    }
    return null;
  }

  private static String[] use(String sign) {
    String use =
        switch (sign) {
          case "=" ->
              "`=` joins the sides of an equation, `=>` those of a rule, and `==` is a Bool";
          case "=>" -> "`=>` joins the sides of a rule, and `=` those of an equation";
          case "==" -> "inside a term, `==` compares";
          case "/\\" -> "`/\\` joins the parts of a condition, and `and` joins terms of sort Bool";
          case "=>*" -> "the arrows of a search are `=>1`, `=>+`, `=>*` and `=>!`";
          case "s.t." -> "the condition of a command follows `such that` or `s.t.`";
          default -> null;
        };
    return use == null ? new String[0] : new String[] {use};
  }

  /** One word too few or too many at the stop. */
  private @Nullable Mistake gap() {
    Mistake misapplied = new FaultyCalls(probe).misapplied();
    int stop = probe.stop;
    if (misapplied != null || stop == 0) {
      return misapplied;
    }
    Word before = probe.word(stop - 1);
    Word word = probe.word(stop);
    if (probe.with(stop, stop, probe.anyTerm()).succeeded()) {
      return new Mistake(word, "expected a term after `" + before + "`, but found `" + word + "`");
    }
    for (String sign : continuations()) {
      if (!probe.isSpent() && probe.with(stop, stop, probe.words(List.of(sign))).succeeded()) {
        return stop == probe.size()
            ? new Mistake(before, "expected `" + sign + "` after `" + before + "`")
                .replacing(before.end(), " " + sign)
            : new Mistake(word, "expected `" + sign + "` before `" + word + "`")
                .replacing(word.start(), (before.touches(word) ? " " : "") + sign + " ");
      }
    }
    return null;
  }

  /** The signs of the form, and the later words of the mixfix operators that have been begun. */
  private Set<String> continuations() {
    Set<String> seen = new HashSet<>();
    for (int at = 0; at < probe.stop; at++) {
      seen.add(probe.word(at).text());
    }
    Set<String> signs = new LinkedHashSet<>(List.of(",", ")"));
    for (Symbol symbol : probe.syntax.signature().symbols()) {
      Names.split(symbol.name()).stream()
          .filter(token -> !token.equals(Notation.HOLE))
          .dropWhile(token -> !seen.contains(token))
          .skip(1)
          .forEach(signs::add);
    }
    if (Collections.disjoint(seen, form.signs())) {
      signs.addAll(form.signs());
    }
    signs.addAll(
        List.of("using", "if".equals(form.beforeCondition) && !seen.contains("if") ? "if" : ")"));
    return signs;
  }

  /** The last resort: what could have stood at the stop. */
  private Mistake unexpected() {
    Word word = probe.word(probe.stop);
    boolean ended = probe.stop == probe.size();
    List<String> expected =
        continuations().stream()
            .filter(sign -> !probe.isSpent() && takes(probe.words(List.of(sign))))
            .limit(MOST_EXPECTED)
            .map(sign -> "`" + sign + "`")
            .toList();
    Chart alone = ended ? null : probe.part(probe.stop, probe.stop + 1, Form.TERM);
    String found =
        "`"
            + word
            + "`"
            + (alone != null && alone.succeeded()
                ? ", of sort " + ((Term) alone.value()).sort()
                : "");
    if (expected.isEmpty() && takes(probe.anyTerm())) {
      return new Mistake(
          word,
          "expected a term"
              + (found.endsWith("`") ? "" : " of another kind")
              + ", but found "
              + found);
    }
    if (!expected.isEmpty()) {
      return new Mistake(
          word, "expected " + String.join(" or ", expected) + ", but found " + found);
    }
    return ended || probe.stop == 0
        ? new Mistake(word, "the term before `" + word + "` is incomplete")
        : new Mistake(
            word,
            found
                + (found.endsWith("`") ? "" : ",")
                + " cannot follow `"
                + probe.word(probe.stop - 1)
                + "`",
            "an operator may be missing between them, or may not take terms of these sorts");
  }

  /** The same statement with a condition if this one has none, and the other way round. */
  private @Nullable Form twin() {
    return switch (form) {
      case EQUATION -> Form.CONDITIONAL_EQUATION;
      case CONDITIONAL_EQUATION -> Form.EQUATION;
      case RULE -> Form.CONDITIONAL_RULE;
      case CONDITIONAL_RULE -> Form.RULE;
      case MEMBERSHIP -> Form.CONDITIONAL_MEMBERSHIP;
      case CONDITIONAL_MEMBERSHIP -> Form.MEMBERSHIP;
      case DEFINITION -> Form.CONDITIONAL_DEFINITION;
      case CONDITIONAL_DEFINITION -> Form.DEFINITION;
      default -> null;
    };
  }
}
