package modulo.engine.mixfix;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** Checks what the grammar cannot: that a strategy's variables are bound, and its premises fit. */
public final class StrategyCheck {
  private final StrategyNames names;
  private final List<Word> words;
  private final Word fallback;
  private final Consumer<Diagnostic> warnings;

  /** Mistakes are placed among {@code words}, or else at the fallback. */
  public StrategyCheck(
      StrategyNames names, List<Word> words, Word fallback, Consumer<Diagnostic> warnings) {
    this.names = names;
    this.words = words;
    this.fallback = fallback;
    this.warnings = warnings;
  }

  public void check(Strategy.Definition definition) {
    Set<Variable> bound = new HashSet<>();
    definition.head().arguments().forEach(pattern -> bound.addAll(pattern.variables()));
    requireBound(bound, definition.condition(), null);
    check(definition.body(), bound);
  }

  public void check(Strategy strategy, Set<Variable> bound) {
    if (strategy instanceof Strategy.Compound compound) {
      compound.operands().forEach(operand -> check(operand, bound));
    } else if (strategy instanceof Strategy.Call call) {
      call.arguments().forEach(argument -> requireBound(bound, List.of(), argument));
    } else if (strategy instanceof Strategy.Apply apply) {
      apply.substitution().values().forEach(value -> requireBound(bound, List.of(), value));
      apply.premises().forEach(premise -> check(premise, bound));
      if (apply.label() != null) {
        requirePremises(apply.label(), apply.premises().size());
      }
    } else if (strategy instanceof Strategy.Match match) {
      Set<Variable> inner = new HashSet<>(bound);
      inner.addAll(match.pattern().variables());
      requireBound(inner, match.condition(), null);
      match
          .using()
          .forEach(
              (variable, part) -> {
                if (!match.pattern().variables().contains(variable)) {
                  throw new Mistake(
                      place(variable.name(), "using"),
                      "`" + variable.name() + "` is to be rewritten, but is not in the pattern");
                }
                check(part, inner);
              });
    }
  }

  private void requireBound(Set<Variable> bound, List<Conjunct> condition, @Nullable Term term) {
    if (condition.stream().anyMatch(Conjunct.Rewrite.class::isInstance)) {
      throw new Mistake(place("=>", ""), "only a rule can have a rewrite in its condition");
    }
    Variable unbound = Statement.unbound(bound, condition, term);
    if (unbound != null) {
      throw new Mistake(
              Word.find(words, unbound.name(), fallback),
              "nothing binds the variable `" + unbound.name() + "` before it is used")
          .coded(Code.UNBOUND_VARIABLE);
    }
  }

  /** The wrong number of strategies is allowed, as in Maude, though it can only fail. */
  private void requirePremises(String label, int given) {
    Set<Integer> counts = names.labels().getOrDefault(label, Set.of(given));
    if (!counts.contains(given)) {
      int wanted = Collections.min(counts);
      String message =
          "the rule `"
              + label
              + "` has "
              + wanted
              + (wanted == 1 ? " rewrite condition" : " rewrite conditions")
              + ", but is given "
              + given
              + (given == 1 ? " strategy" : " strategies");
      String help =
          wanted == 0
              ? "leave out the braces"
              : "give one strategy for each, as in `"
                  + label
                  + "{"
                  + String.join(", ", Collections.nCopies(wanted, "idle"))
                  + "}`";

      warnings.accept(
          Diagnostic.warning(
              place(label, given > 0 ? "{" : ""), message + ", so it never applies", help));
    }
  }

  /** The word with a text, before another word if there is such a pair. */
  private Word place(String text, String next) {
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).is(text) && words.get(i + 1).is(next)) {
        return words.get(i);
      }
    }
    return Word.find(words, text, fallback);
  }
}
