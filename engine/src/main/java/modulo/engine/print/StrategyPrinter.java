package modulo.engine.print;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import modulo.engine.mixfix.Notation;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Names;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;

/** Prints strategies, their declarations and their definitions. */
public final class StrategyPrinter {
  private final Printer terms;
  private final Set<String> labels;

  public StrategyPrinter(Printer terms) {
    this(terms, new StrategyNames(Map.of(), List.of()));
  }

  /** A call of a strategy that has the name of a rule keeps its parentheses, even if empty. */
  public StrategyPrinter(Printer terms, StrategyNames names) {
    this.terms = terms;
    labels = names.labels().keySet();
  }

  public String print(Strategy strategy) {
    return print(strategy, Notation.ANY);
  }

  private String print(Strategy strategy, int bound) {
    if (strategy instanceof Strategy.Compound compound) {
      return enclosed(compound(compound), compound.combinator().precedence(), bound);
    }
    if (strategy instanceof Strategy.Match match) {
      return enclosed(match(match), Strategy.MATCH_PRECEDENCE, bound);
    }
    if (strategy instanceof Strategy.Apply apply) {
      String text =
          Objects.requireNonNullElse(apply.label(), "all")
              + list(
                  "[",
                  apply.substitution().entrySet().stream()
                      .map(each -> terms.print(each.getKey()) + " <- " + argument(each.getValue())),
                  "]")
              + list("{", apply.premises().stream().map(this::print), "}");
      return apply.top() ? "top(" + text + ")" : text;
    }
    return strategy instanceof Strategy.Call call
        ? call.name()
            + (call.arguments().isEmpty() && labels.contains(call.name()) ? "()" : "")
            + list("(", call.arguments().stream().map(this::argument), ")")
        : print(((Strategy.Inlined) strategy).body(), bound);
  }

  private String argument(Term term) {
    return new TermWriter(terms).write(term, Notation.PREFIX, false);
  }

  private static String list(String open, Stream<String> items, String close) {
    String inner = items.collect(Collectors.joining(", "));
    return inner.isEmpty() ? "" : open + inner + close;
  }

  private String enclosed(String text, int precedence, int bound) {
    return precedence > bound
            || (precedence > 0 && bound < Notation.ANY && terms.has(Printer.Option.PARENTHESES))
        ? "(" + text + ")"
        : text;
  }

  private String compound(Strategy.Compound compound) {
    Strategy.Combinator combinator = compound.combinator();
    List<Strategy> operands = compound.operands();
    int precedence = combinator.precedence();
    if (combinator.isInfix()) {
      return operands.stream()
          .map(operand -> print(operand, precedence - 1))
          .collect(Collectors.joining(" " + combinator.token() + " "));
    }
    if (combinator.isPostfix()) {
      String operand = print(operands.get(0), precedence);
      return operand
          + (Names.isSpecial(operand.charAt(operand.length() - 1)) ? "" : " ")
          + combinator.token();
    }
    return combinator == Strategy.Combinator.CONDITIONAL
        ? print(operands.get(0), precedence - 1)
            + " ? "
            + print(operands.get(1))
            + " : "
            + print(operands.get(2), precedence)
        : combinator.token() + list("(", operands.stream().map(this::print), ")");
  }

  private String match(Strategy.Match match) {
    return match.place().prefix()
        + (match.using().isEmpty() ? "match " : "matchrew ")
        + terms.print(match.pattern())
        + (match.condition().isEmpty() ? "" : " such that " + terms.print(match.condition()))
        + list(
            " by ",
            match.using().entrySet().stream()
                .map(
                    each ->
                        terms.print(each.getKey())
                            + " using "
                            + print(each.getValue(), Strategy.MATCH_PRECEDENCE - 1)),
            "");
  }

  public String print(Strategy.Rank rank) {
    return "strat "
        + rank.name()
        + (rank.domain().isEmpty() ? "" : " : " + ModuleExpression.join(rank.domain(), " "))
        + " @ "
        + rank.subject()
        + terms.print(rank.annotations())
        + " .";
  }

  public String print(Strategy.Definition definition) {
    return (definition.condition().isEmpty() ? "sd " : "csd ")
        + print(definition.head())
        + " := "
        + print(definition.body())
        + (definition.condition().isEmpty() ? "" : " if " + terms.print(definition.condition()))
        + terms.print(definition.annotations(), true)
        + " .";
  }
}
