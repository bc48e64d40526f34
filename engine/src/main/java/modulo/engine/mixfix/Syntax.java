package modulo.engine.mixfix;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Kind;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** How the terms of one module are written: its signature, and the variables that it declares. */
public final class Syntax {
  private final Signature signature;
  private final Critic critic;
  private final Map<String, Sort> variables;
  private final Notation[] notations;
  private final int longestSortName;
  private final Map<String, Macro> macros = new HashMap<>();
  private @Nullable StrategyNames strategies;
  private @Nullable TermGrammar grammar;

  /** Reads what stands between the parentheses of {@code name(...)} in a way of its own. */
  public interface Macro {
    /** {@code end} is the closing parenthesis. */
    Term expand(List<Word> words, Word end);
  }

  /** How a run of words reads: in one way, in two, or in none because of the word {@code stop}. */
  public record Readings(List<Object> values, @Nullable Word stop) {}

  /** Words what is wrong with a run of words that has no reading, or has two. */
  public interface Critic {
    Mistake failure(Attempt attempt);

    Diagnostic ambiguity(Syntax syntax, Word place, Object reading, Object other);
  }

  /**
   * A parse from the nonterminal {@code start} that no reading took past the index {@code stop}.
   */
  public record Attempt(
      Syntax syntax, Form form, List<Chart.Input> input, int start, Word end, int stop) {}

  public Syntax(Signature signature, Map<String, Sort> variables, Critic critic) {
    this.critic = critic;
    this.signature = signature;
    this.variables = Collections.unmodifiableMap(variables);
    notations = new Notation[signature.symbols().size()];
    int longest = 0;
    for (Sort sort : signature.sorts()) {
      longest += sort.name().length() + 2;
    }
    longestSortName = longest;
  }

  public Signature signature() {
    return signature;
  }

  public Map<String, Sort> variables() {
    return variables;
  }

  /** This syntax with the strategy language added. */
  public Syntax withStrategies(StrategyNames names) {
    Syntax extended = new Syntax(signature, variables, critic);
    extended.macros.putAll(macros);
    extended.strategies = names;
    return extended;
  }

  public @Nullable StrategyNames strategies() {
    return strategies;
  }

  /** As {@link #term(List, Word, Consumer)}, for a form whose value has the given type. */
  public <T> T read(
      Form form, Class<T> type, List<Word> words, Word end, Consumer<Diagnostic> warnings) {
    return type.cast(parse(form, grammar().nonterminal(form), words, end, warnings));
  }

  public void setMacro(String name, Macro macro) {
    macros.put(name, macro);
  }

  @Nullable Macro macro(String name) {
    return macros.get(name);
  }

  /** Parses a form, or a term of a given kind, and reports nothing. The stop is null at the end. */
  public Readings readings(List<Word> words, Form form, @Nullable Kind kind) {
    List<Chart.Input> input = grammar().classifier.classify(words);
    Chart chart =
        new Chart(
            grammar().grammar,
            input,
            kind == null ? grammar().nonterminal(form) : grammar().nonterminal(kind));
    if (chart.succeeded()) {
      return new Readings(
          Stream.of(chart.value(), chart.otherValue()).filter(Objects::nonNull).toList(), null);
    }
    Stream<Chart.Input> unknown = input.stream().filter(each -> each.terminals().isEmpty());
    return new Readings(
        List.of(),
        Stream.concat(unknown, input.stream().skip(chart.failure()))
            .map(Chart.Input::word)
            .findFirst()
            .orElse(null));
  }

  /** A bound on the length of the name of a sort or a kind. */
  int longestSortName() {
    return longestSortName;
  }

  public Notation notation(Symbol symbol) {
    if (notations[symbol.index()] == null) {
      notations[symbol.index()] = Notation.of(symbol);
    }
    return notations[symbol.index()];
  }

  public TermGrammar grammar() {
    if (grammar == null) {
      grammar = new TermGrammar(this);
      if (strategies != null) {
        new StrategyGrammar(grammar, signature, strategies).install();
      }
    }
    return grammar;
  }

  /** The words, with each name such as {@code X:List{Nat}} as one. */
  public List<Word> joinSortNames(List<Word> words) {
    return grammar().classifier.classify(words).stream().map(Chart.Input::word).toList();
  }

  /** Whether each of the words can be part of some term or statement. */
  public boolean knows(List<Word> words) {
    for (Chart.Input input : grammar().classifier.classify(words)) {
      if (input.terminals().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The variable that a word stands for, if it is one. */
  public @Nullable Variable variable(String word) {
    return grammar().classifier.variable(word);
  }

  /**
   * Parses a term, and gives it as {@code Written}.
   *
   * @param end the word after the term
   * @param warnings is told if the term is ambiguous
   * @throws Mistake if the words are no term
   */
  public Term term(List<Word> words, Word end, Consumer<Diagnostic> warnings) {
    return (Term) parse(Form.TERM, grammar().nonterminal(Form.TERM), words, end, warnings);
  }

  /** As the other {@code term}, for a term that must lie in the given kind. */
  public Term term(Kind kind, List<Word> words, Word end, Consumer<Diagnostic> warnings) {
    return (Term) parse(Form.TERM, grammar().nonterminal(kind), words, end, warnings);
  }

  /** As {@link #term(List, Word, Consumer)}, for the body of a statement or a command. */
  public Phrase phrase(Form form, List<Word> words, Word end, Consumer<Diagnostic> warnings) {
    return read(form, Phrase.class, words, end, warnings);
  }

  private Object parse(
      Form form, int start, List<Word> words, Word end, Consumer<Diagnostic> warnings) {
    List<Chart.Input> input = grammar().classifier.classify(words);
    Chart chart = new Chart(grammar().grammar, input, start);
    if (!chart.succeeded()) {
      throw critic.failure(new Attempt(this, form, input, start, end, chart.failure()));
    }
    Object value = chart.value();
    Object other = chart.otherValue();
    if (other != null) {
      warnings.accept(critic.ambiguity(this, chart.ambiguousWords(), value, other));
    }
    return value;
  }
}
