package modulo.meta;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Syntax;
import modulo.engine.mixfix.repair.Repairs;
import modulo.engine.print.Printer;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.Names;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** The functions between terms, lists of tokens and strings. */
final class Texts {
  private static final Map<String, Printer.Option> OPTIONS =
      Map.of(
          "print-mixfix",
          Printer.Option.MIXFIX,
          "print-parentheses",
          Printer.Option.PARENTHESES,
          "print-sorts",
          Printer.Option.CONSTANTS_WITH_SORTS,
          "print-flat",
          Printer.Option.FLAT,
          "print-format",
          Printer.Option.FORMAT,
          "print-numbers",
          Printer.Option.NUMBERS,
          "print-rationals",
          Printer.Option.RATIONALS);

  private static final Map<String, String> BLANKS = Map.of("\\n", "\n", "\\t", "\t", "\\s", " ");

  private Texts() {}

  /**
   * The syntax of the call's module, in which the variables of its second argument are declared.
   */
  static Syntax syntax(Call call) {
    return call.module()
        .syntaxes
        .computeIfAbsent(
            call.argument(1),
            set -> {
              Map<String, Sort> variables = new HashMap<>();
              call.words().items("qid-set", set).stream()
                  .map(call.down()::variable)
                  .forEach(variable -> variables.put(variable.name(), variable.declaredSort()));
              return new Syntax(call.module().module.signature(), variables, new Repairs());
            });
  }

  private static String token(String qid) {
    return qid.length() == 2 && qid.charAt(0) == '`' && Names.isSpecial(qid.charAt(1))
        ? qid.substring(1)
        : qid;
  }

  static Term tokens(Vocabulary words, String text) {
    return words.qids(
        "qid-list",
        Lexer.tokens(text).stream()
            .map(token -> Names.isSpecial(token) ? "`" + token : token)
            .toList());
  }

  /** The third argument as words, whose columns are their indices. */
  static List<Word> input(Call call) {
    Source source = Source.of("", "");
    List<Word> input = new ArrayList<>();
    call.words()
        .texts("qid-list", call.argument(2))
        .forEach(qid -> input.add(new Word(token(qid), source, 0, input.size(), 1)));
    return input;
  }

  static Term parse(Call call) {
    Vocabulary words = call.words();
    List<Word> input = input(call);
    Syntax.Readings readings =
        syntax(call)
            .readings(
                input,
                Form.TERM,
                words.role(call.argument(3)).equals("any-type") ? null : call.type(3).kind());
    List<Term> pairs =
        readings.values().stream().map(term -> call.result("result-pair", (Term) term)).toList();
    if (pairs.isEmpty()) {
      return words.make(
          "no-parse",
          words.number(readings.stop() == null ? input.size() : readings.stop().column()));
    }
    return pairs.size() == 1 ? pairs.get(0) : words.join("ambiguity", pairs);
  }

  /** A printer with the options of the call's fourth argument. */
  static Printer printer(Call call, boolean forTokens, Set<String> concealed) {
    Set<Printer.Option> options = EnumSet.of(Printer.Option.ALIASES);
    if (forTokens) {
      options.add(Printer.Option.FORMAT_AS_TOKENS);
    }
    for (Term option : call.words().items("print-options", call.argument(3))) {
      options.add(
          OPTIONS.get(
              call.words()
                  .expect(option, "a print option", OPTIONS.keySet().toArray(new String[0]))));
    }
    return new Printer(syntax(call), options, concealed);
  }

  private static String print(Call call, boolean forTokens) {
    return printer(call, forTokens, Set.copyOf(call.words().texts("qid-set", call.argument(4))))
        .print(call.down().written(call.argument(2)));
  }

  static Term printTokens(Call call) {
    return tokens(call.words(), print(call, true));
  }

  static Term printString(Call call) {
    return call.words().string(TextLiteral.encode(print(call, false)));
  }

  static @Nullable Term tokenize(Call call) {
    return call.argument(0) instanceof TextLiteral string
        ? tokens(call.words(), TextLiteral.decode(string.text()))
        : null;
  }

  static @Nullable Term join(Call call) {
    StringBuilder text = new StringBuilder();
    boolean gap = false;
    for (Term item : call.words().items("qid-list", call.argument(0))) {
      if (!(item instanceof TextLiteral qid)) {
        return null;
      }
      String token = token(qid.text());
      boolean control = token.length() == 2 && token.charAt(0) == '\\' && token.charAt(1) != '\\';
      text.append(gap && !control && !Names.isSpecial(token) ? " " : "");
      text.append(control ? BLANKS.getOrDefault(token, "") : token.equals("\\\\") ? "\\" : token);
      gap =
          control
              ? gap && !BLANKS.containsKey(token)
              : !(token.equals("(") || token.equals("[") || token.equals("{"));
    }
    return call.words().string(TextLiteral.encode(text.toString()));
  }
}
