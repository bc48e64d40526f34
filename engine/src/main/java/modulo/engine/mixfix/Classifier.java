package modulo.engine.mixfix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** Tells which terminals of a {@link TermGrammar} each word can be. */
public final class Classifier {
  private final Syntax syntax;
  private final Grammar grammar;
  private final IdentityHashMap<Word, Term> expansions = new IdentityHashMap<>();
  private final Map<String, Chart.Input> known = new HashMap<>();

  Classifier(Syntax syntax, Grammar grammar) {
    this.syntax = syntax;
    this.grammar = grammar;
  }

  /** A sort name that the lexer cut up, as in {@code X:List{Nat}}, becomes one input again. */
  public List<Chart.Input> classify(List<Word> words) {
    List<Chart.Input> inputs = new ArrayList<>();
    int at = 0;
    while (at < words.size()) {
      Syntax.Macro macro =
          at + 1 < words.size() && words.get(at + 1).is("(")
              ? syntax.macro(words.get(at).text())
              : null;
      if (macro != null) {
        at = expand(macro, words, at, inputs);
        continue;
      }
      int end = endOfName(words, at);
      Word word = words.get(at);
      if (end > at + 1) {
        word =
            word.through(words.get(end - 1), String.join("", Word.texts(words.subList(at, end))));
      }
      Chart.Input same = known.get(word.text());
      if (same == null) {
        List<Integer> terminals = terminals(word.text());
        same = new Chart.Input(word, terminals, grammar.lookahead(terminals));
        known.put(word.text(), same);
      }
      inputs.add(new Chart.Input(word, same.terminals(), same.lookahead()));
      at = end;
    }
    return inputs;
  }

  /** Adds one input for the call of a macro, and returns the index after it. */
  private int expand(Syntax.Macro macro, List<Word> words, int start, List<Chart.Input> inputs) {
    int close = start + 1;
    for (int depth = 1; depth > 0; ) {
      if (++close == words.size()) {
        throw new Mistake(words.get(start + 1), "this `(` is never closed").coded(Code.SYNTAX);
      }
      depth += words.get(close).is("(") ? 1 : words.get(close).is(")") ? -1 : 0;
    }
    Term value = macro.expand(words.subList(start + 2, close), words.get(close));
    Word word = words.get(start).through(words.get(close), words.get(start).text());
    List<Integer> terminals =
        List.of(requireNonNull(grammar.terminal(TermGrammar.expansion(value.symbol().range()))));
    expansions.put(word, value);
    inputs.add(new Chart.Input(word, terminals, grammar.lookahead(terminals)));
    return close + 1;
  }

  /** The term that the call of a macro stands for. */
  Term expansion(Word call) {
    return requireNonNull(expansions.get(call));
  }

  private int endOfName(List<Word> words, int start) {
    if (start + 2 >= words.size()
        || !(words.get(start + 1).is("{") || words.get(start + 1).is("["))) {
      return start + 1;
    }
    String head = words.get(start).text();
    int cut = head.lastIndexOf(':') >= 0 ? head.lastIndexOf(':') + 1 : head.startsWith(".") ? 1 : 0;
    boolean afterSign =
        start > 0 && (words.get(start - 1).text().endsWith(":") || words.get(start - 1).is("."));
    boolean kind =
        cut == head.length()
            && (cut > 1
                || (head.equals(".")
                    && start > 0
                    && words.get(start - 1).touches(words.get(start))));
    if (words.get(start + 1).is("[") != kind || (cut == 0 && !afterSign)) {
      return start + 1;
    }
    StringBuilder name = new StringBuilder(head.substring(cut));
    int best = start + 1;
    int depth = 0;
    for (int at = start + 1; at < words.size() && name.length() < syntax.longestSortName(); at++) {
      Word word = words.get(at);
      if (depth == 0 && at > start + 1 && (kind || !word.is("{"))) {
        break;
      }
      depth += word.is("{") || word.is("[") ? 1 : word.is("}") || word.is("]") ? -1 : 0;
      name.append(word.text());
      best = depth == 0 && syntax.signature().type(name.toString()) != null ? at + 1 : best;
    }
    return best;
  }

  private List<Integer> terminals(String text) {
    List<String> readings = new ArrayList<>(List.of(text));
    if (text.endsWith("}") && text.length() > 1 && text.indexOf('`') < 0) {
      readings.add(Names.escape(text)); // A class constant has the structured name of its sort.
    }
    Signature signature = syntax.signature();
    Sort declared = syntax.variables().get(text);
    Sort attached = attachedSort(text);
    if (declared != null || attached != null) {
      readings.add(
          TermGrammar.variable(requireNonNull(declared != null ? declared : attached).kind()));
    }
    Sort named = signature.sort(Names.unescape(text));
    if (named != null) {
      readings.add(TermGrammar.sortName(named.kind()));
    }
    Sort qualifier =
        text.startsWith(".") ? signature.type(Names.unescape(text.substring(1))) : null;
    if (qualifier != null) {
      readings.add(TermGrammar.qualifier(qualifier.kind()));
    }
    int caret = text.lastIndexOf('^');
    if (caret > 0 && isPositive(text.substring(caret + 1))) {
      readings.add(TermGrammar.tower(text.substring(0, caret)));
    }
    readings.add(literalClass(text));
    readings.add(TermGrammar.smtNumber(SmtNumber.roleOf(text)));
    List<Integer> terminals = new ArrayList<>();
    for (String reading : readings) {
      Integer terminal = grammar.terminal(reading);
      if (terminal != null) {
        terminals.add(terminal);
      }
    }
    return terminals;
  }

  /** The terminal of the literals that a word is written as, or else the empty text. */
  public static String literalClass(String text) {
    String unsigned = text.startsWith("-") ? text.substring(1) : text;
    int slash = unsigned.indexOf('/');
    if (text.startsWith("'") || TextLiteral.isString(text)) {
      return text.startsWith("'") ? TermGrammar.QID : TermGrammar.STRING;
    }
    if (isPositive(unsigned)) {
      return text.startsWith("-") ? TermGrammar.NEGATIVE : TermGrammar.NATURAL;
    }
    if (slash > 0
        && isPositive(unsigned.substring(slash + 1))
        && (text.startsWith("0/") || isPositive(unsigned.substring(0, slash)))) {
      return TermGrammar.FRACTION;
    }
    return FloatLiteral.isFloat(text) ? TermGrammar.FLOAT : "";
  }

  private static boolean isPositive(String text) {
    return Sentence.isNumber(text) && !text.replace("0", "").isEmpty();
  }

  /** The sort after the last colon of a word such as {@code X:Nat}. */
  private @Nullable Sort attachedSort(String text) {
    int colon = text.lastIndexOf(':');
    return colon <= 0 || (text.startsWith("'") && syntax.signature().withRole(Role.QID) != null)
        ? null
        : syntax.signature().type(Names.unescape(text.substring(colon + 1)));
  }

  /** The variable that a word stands for, if it is one. */
  @Nullable Variable variable(String text) {
    Sort declared = syntax.variables().get(text);
    if (declared != null) {
      return syntax.signature().variable(text, declared);
    }
    Sort attached = attachedSort(text);
    return attached == null
        ? null
        : syntax.signature().variable(text.substring(0, text.lastIndexOf(':')), attached);
  }
}
