package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

  private final Syntax syntax;
  private final Form form;
  private final List<Chart.Input> input;
  private final Word end;

  ParseFailure(Syntax syntax, Form form, List<Chart.Input> input, Word end) {
    this.syntax = syntax;
    this.form = form;
    this.input = input;
    this.end = end;
  }

  /** {@code stop} is the index of the first word that no reading can take. */
  Mistake explain(int stop) {
    StrategyNames names = syntax.strategies();
    if (names != null
        && stop < input.size()
        && !names.all().contains(word(stop).text())
        && expectsStrategy(stop, names)) {
      return Mistake.unknown(
          word(stop),
          "no rule label or strategy is named `" + word(stop) + "`",
          Stream.concat(names.all().stream(), KEYWORDS.stream()).toList());
    }
    for (Chart.Input each : input) {
      if (each.terminals().isEmpty()) {
        return unknown(each.word());
      }
    }
    Form twin = twin();
    if (twin != null
        && new Chart(syntax.grammar().grammar, input, syntax.grammar().nonterminal(twin))
            .succeeded()) {
      return form.beforeCondition.isEmpty()
          ? new Mistake(
              word(stop), "a statement with a condition begins with `ceq`, `crl`, `cmb` or `csd`")
          : new Mistake(end, "a conditional statement needs `if` and a condition");
    }
    if (input.isEmpty()) {
      return new Mistake(end, "expected a term before `" + end + "`");
    }
    return stop == input.size()
        ? new Mistake(end, "the text ends too soon, or its parts do not fit together")
        : new Mistake(
            word(stop),
            "`" + word(stop) + "` does not fit here",
            "check the number and the sorts of the arguments before it");
  }

  /** Whether a word that looks like a name stands where a label or a strategy could. */
  private boolean expectsStrategy(int index, StrategyNames names) {
    if (!Character.isLetter(word(index).text().charAt(0))
        || KEYWORDS.contains(word(index).text())) {
      return false;
    }
    return Stream.concat(
            Stream.of("all"), names.strategies().stream().map(Strategy.Rank::name).limit(1))
        .anyMatch(
            name -> {
              List<Chart.Input> probe = new ArrayList<>(input.subList(0, index));
              probe.addAll(
                  syntax.grammar().classifier.classify(List.of(word(index).withText(name))));
              return new Chart(syntax.grammar().grammar, probe, syntax.grammar().nonterminal(form))
                      .failure()
                  > index;
            });
  }

  private Word word(int index) {
    return index < input.size() ? input.get(index).word() : end;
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

  private Mistake unknown(Word word) {
    String text = word.text();
    String module =
        switch (Classifier.literalClass(text)) {
          case TermGrammar.NATURAL -> "NAT";
          case TermGrammar.NEGATIVE -> "INT";
          case TermGrammar.FRACTION -> "RAT";
          case TermGrammar.FLOAT -> "FLOAT";
          case TermGrammar.STRING -> "STRING";
          case TermGrammar.QID -> "QID";
          default -> null;
        };
    if (module != null) {
      return new Mistake(
          word, "this module has no literals such as `" + text + "`", "import " + module);
    }
    int colon = text.lastIndexOf(':');
    if (colon > 0 && colon < text.length() - 1) {
      String sort = text.substring(colon + 1);
      return Mistake.unknown(
          word.withText(sort), "no sort is named `" + sort + "`", syntax.signature().sortNames());
    }
    List<String> names = new ArrayList<>(syntax.variables().keySet());
    names.addAll(syntax.grammar().grammar.terminals());
    names.removeIf(name -> name.startsWith(" "));
    return Mistake.unknown(word, "no operator or variable is named `" + text + "`", names);
  }
}
