package modulo.engine.mixfix.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.mixfix.Chart;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Grammar;
import modulo.engine.mixfix.Syntax;
import modulo.engine.mixfix.TermGrammar;
import modulo.engine.source.Word;
import modulo.engine.term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A run of words that has no parse, on which repairs can be tried: a repair that parses shows what
 * was wrong. All the trials for one mistake share a budget, so that explaining it stays quick.
 */
final class Probe {
  /** The name of the variable that stands in for a term. No word can be spelt so. */
  static final String BLANK = " ?";

  private static final int BUDGET = 100_000;
  private static final int WHOLE_PARSES = 12;
  private static final int QUOTED_LENGTH = 60;

  final Syntax syntax;
  final List<Chart.Input> input;

  /** The index of the first word that no reading can take, or the length. */
  final int stop;

  private final int start;
  private final Word end;
  private final long[] budget;

  Probe(Syntax syntax, List<Chart.Input> input, int start, Word end, int stop) {
    this(syntax, input, start, end, stop, new long[] {BUDGET + (long) WHOLE_PARSES * input.size()});
  }

  private Probe(
      Syntax syntax, List<Chart.Input> input, int start, Word end, int stop, long[] budget) {
    this.syntax = syntax;
    this.input = input;
    this.start = start;
    this.end = end;
    this.stop = stop;
    this.budget = budget;
  }

  int size() {
    return input.size();
  }

  /** The word at an index, or the one after them all. */
  Word word(int index) {
    return index < size() ? input.get(index).word() : end;
  }

  boolean isUnknown(int index) {
    return index < size() && input.get(index).terminals().isEmpty();
  }

  boolean isSpent() {
    return budget[0] < 0;
  }

  /** A run of the words as one, cut short if it is long. */
  Word span(int from, int to) {
    String text = text(from, Math.min(to, from + QUOTED_LENGTH));
    return word(from)
        .through(
            word(to - 1),
            text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + " ..." : text);
  }

  /** A run of the words as they were written, on one line. */
  String text(int from, int to) {
    return Word.spaced(input.subList(from, to).stream().map(Chart.Input::word).toList());
  }

  /** The inputs for words with the given texts. */
  List<Chart.Input> words(List<String> texts) {
    return syntax.grammar().classifier.classify(texts.stream().map(end::withText).toList());
  }

  /** A word that reads as a term of one kind. */
  List<Chart.Input> blank(Kind kind) {
    return words(List.of(BLANK + ":" + kind.sort(1).name()));
  }

  /** A word that reads as a term of every kind. It has no value. */
  List<Chart.Input> anyTerm() {
    Grammar grammar = syntax.grammar().grammar;
    List<Integer> terminals =
        syntax.signature().kinds().stream()
            .map(kind -> requireNonNull(grammar.terminal(TermGrammar.variable(kind))))
            .toList();
    return List.of(new Chart.Input(end, terminals, grammar.lookahead(terminals)));
  }

  /** Parses the words with those from one index up to another replaced. */
  Chart with(int from, int to, List<Chart.Input> replacement) {
    List<Chart.Input> repaired = new ArrayList<>(input.subList(0, from));
    repaired.addAll(replacement);
    repaired.addAll(input.subList(to, size()));
    return parse(repaired, start);
  }

  /** How many of the words after {@code to} can be read after a repair; one more if it parses. */
  int progress(int from, int to, List<Chart.Input> replacement) {
    Chart chart = with(from, to, replacement);
    return chart.failure() - from - replacement.size() + (chart.succeeded() ? 1 : 0);
  }

  /** Parses a run of the words by itself. */
  Chart part(int from, int to, Form form) {
    return parse(input.subList(from, to), syntax.grammar().nonterminal(form));
  }

  /** A run of the words as a probe of its own, or null if it is a term. */
  @Nullable Probe narrowed(int from, int to) {
    Chart chart = part(from, to, Form.TERM);
    return chart.succeeded()
        ? null
        : new Probe(
            syntax,
            input.subList(from, to),
            syntax.grammar().nonterminal(Form.TERM),
            word(to),
            chart.failure(),
            budget);
  }

  private Chart parse(List<Chart.Input> words, int nonterminal) {
    Chart chart = new Chart(syntax.grammar().grammar, words, nonterminal);
    budget[0] -= chart.effort() / 4 + words.size() / 8 + 1;
    return chart;
  }
}
