package modulo.engine.mixfix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import modulo.engine.source.Word;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Names;
import modulo.engine.term.Numerals;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;

/**
 * The grammar that a signature gives rise to, with one nonterminal for each kind. A terminal whose
 * text begins with a blank stands for a class of words, which the {@link Classifier} tells.
 */
public final class TermGrammar {
  public static final String NATURAL = " natural";
  public static final String NEGATIVE = " negative";
  public static final String FRACTION = " fraction";
  public static final String FLOAT = " float";
  public static final String STRING = " string";
  public static final String QID = " qid";

  public final Grammar grammar = new Grammar();
  public final Classifier classifier;

  /** The nonterminal for a condition. */
  final int condition;

  private final Syntax syntax;
  private final Signature signature;
  private final Map<Form, Integer> forms = new EnumMap<>(Form.class);
  private final Map<String, Integer> pairs = new HashMap<>();
  private final Map<Kind, Integer> lists = new HashMap<>();
  private final Map<Kind, Integer> wholeTerms = new HashMap<>();

  TermGrammar(Syntax syntax) {
    this.syntax = syntax;
    signature = syntax.signature();
    classifier = new Classifier(syntax, grammar);
    signature.kinds().forEach(kind -> grammar.newNonterminal());
    for (Symbol symbol : signature.symbols()) {
      if (isWritten(symbol)) {
        addOperator(symbol);
      }
    }
    for (Kind kind : signature.kinds()) {
      addCommonForms(kind);
      addLiterals(kind);
    }
    condition = addCondition();
    addForms();
  }

  /** Whether the terms of a symbol are written with its name. */
  static boolean isWritten(Symbol symbol) {
    String role = symbol.role();
    return !role.equals(Role.VARIABLE) && !role.equals(Role.SORT_TEST) && !Role.isLiteral(role);
  }

  public static String variable(Kind kind) {
    return " variable " + kind.index();
  }

  static String expansion(Kind kind) {
    return " expansion " + kind.index();
  }

  static String sortName(Kind kind) {
    return " sort " + kind.index();
  }

  static String qualifier(Kind kind) {
    return " qualifier " + kind.index();
  }

  static String smtNumber(String role) {
    return " numeral " + role;
  }

  static String tower(String name) {
    return " tower " + name;
  }

  public int nonterminal(Form form) {
    return requireNonNull(forms.get(form));
  }

  /** The nonterminal for a whole term of one kind, whatever its precedence. */
  int nonterminal(Kind kind) {
    return requireNonNull(wholeTerms.get(kind));
  }

  private static Grammar.Hole any(Kind kind) {
    return any(kind.index());
  }

  static Grammar.Hole any(int nonterminal) {
    return new Grammar.Hole(nonterminal, Notation.ANY);
  }

  private void addOperator(Symbol symbol) {
    int range = symbol.range().index();
    Grammar.Action action = parts -> application(symbol, parts);
    Notation notation = syntax.notation(symbol);
    List<Object> mixfix = new ArrayList<>();
    int place = 0;
    for (String token : notation.tokens()) {
      boolean hole = token.equals(Notation.HOLE);
      mixfix.add(
          hole
              ? new Grammar.Hole(symbol.domain().get(place).index(), notation.bounds().get(place++))
              : token);
    }
    if (!mixfix.isEmpty() && !mixfix.equals(List.of(symbol.name()))) {
      grammar.add(range, notation.precedence(), mixfix, action);
    }
    if (symbol.role().equals(Role.OBJECT)
        && mixfix.size() > 2
        && signature.symbols("<_:_|`>").isEmpty()) {
      addEmptyObject(symbol, mixfix);
    }
    addPrefixForm(symbol, List.of(symbol.name()), action);
    List<String> spaced = Names.split(symbol.name());
    if (mixfix.isEmpty() && spaced.size() > 1 && !spaced.contains(Notation.HOLE)) {
      addPrefixForm(symbol, spaced, action);
    }
    if (symbol.family() == Symbol.Family.ITERATED) {
      addPrefixForm(
          symbol,
          List.of(tower(symbol.name())),
          parts -> {
            String token = ((Word) parts[0]).text();
            return new Written(
                symbol,
                LargeIntegers.decimal(token.substring(token.lastIndexOf('^') + 1)),
                (Term) parts[2]);
          });
    }
  }

  /** An object may be written without its empty set of attributes, as {@code < O : C | >}. */
  private void addEmptyObject(Symbol object, List<Object> mixfix) {
    Symbol none = object.domain().get(2).withRole(Role.NO_ATTRIBUTES);
    List<Object> elements = new ArrayList<>(mixfix);
    if (none != null && elements.remove(elements.size() - 2) instanceof Grammar.Hole) {
      grammar.add(
          object.range().index(),
          syntax.notation(object).precedence(),
          elements,
          parts ->
              application(
                  object,
                  Stream.concat(Arrays.stream(parts), Stream.of(none.constant())).toArray()));
    }
  }

  private void addPrefixForm(Symbol symbol, List<String> name, Grammar.Action action) {
    List<Object> elements = new ArrayList<>(name);
    if (symbol.isAssociative()) {
      elements.addAll(List.of("(", any(list(symbol.range()))));
    }
    for (int i = 0; !symbol.isAssociative() && i < symbol.arity(); i++) {
      elements.addAll(
          List.of(
              i == 0 ? "(" : ",",
              new Grammar.Hole(symbol.domain().get(i).index(), Notation.PREFIX)));
    }
    if (symbol.arity() > 0) {
      elements.add(")");
    }
    grammar.add(symbol.range().index(), 0, elements, action);
  }

  /** The values of a list nonterminal, which grows at its end. */
  record Items(List<Object> values) {
    static Items of(Object... first) {
      return new Items(new ArrayList<>(List.of(first)));
    }

    Items plus(Object value) {
      values.add(value);
      return this;
    }

    <T> List<T> as(Class<T> type) {
      List<T> typed = new ArrayList<>();
      for (Object value : values) {
        typed.add(type.cast(value));
      }
      return typed;
    }
  }

  /** The nonterminal for two or more arguments of one kind. */
  private int list(Kind kind) {
    if (!lists.containsKey(kind)) {
      int list = grammar.newNonterminal();
      Grammar.Hole item = new Grammar.Hole(kind.index(), Notation.PREFIX);
      grammar.add(list, 0, List.of(item, ",", item), parts -> Items.of(parts[0], parts[2]));
      grammar.add(
          list, 0, List.of(any(list), ",", item), parts -> ((Items) parts[0]).plus(parts[2]));
      lists.put(kind, list);
    }
    return requireNonNull(lists.get(kind));
  }

  private static Term application(Symbol symbol, Object[] parts) {
    List<Term> arguments = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Term term) {
        arguments.add(term);
      } else if (part instanceof Items items) {
        arguments.addAll(items.as(Term.class));
      }
    }
    return arguments.isEmpty()
        ? symbol.constant()
        : new Written(symbol, arguments.toArray(new Term[0]));
  }

  private void addCommonForms(Kind kind) {
    int own = kind.index();
    grammar.add(
        own,
        0,
        List.of(variable(kind)),
        parts -> requireNonNull(classifier.variable(((Word) parts[0]).text())));
    grammar.add(own, 0, List.of(expansion(kind)), parts -> classifier.expansion((Word) parts[0]));
    grammar.add(own, 0, List.of("(", any(kind), ")"), parts -> parts[1]);
    grammar.add(own, 0, List.of("(", any(kind), ")", qualifier(kind)), parts -> parts[1]);
    grammar.add(own, 0, List.of("(", any(kind), ")", ".", sortName(kind)), parts -> parts[1]);
    Symbol test = signature.withRole(Role.SORT_TEST);
    if (test != null) {
      grammar.add(
          test.range().index(),
          0,
          List.of(new Grammar.Hole(own, Notation.ANY), "::", sortName(kind)),
          parts -> new Written(signature.sortTest(sort(parts[2])), (Term) parts[0]));
    }
  }

  private Sort sort(Object word) {
    return requireNonNull(signature.sort(Names.unescape(((Word) word).text())));
  }

  private void addLiterals(Kind kind) {
    Numerals numerals = kind.numerals();
    Symbol divide = kind.withRole(Role.DIVIDE);
    if (numerals != null) {
      addLiteral(kind, NATURAL, text -> numerals.of(LargeIntegers.decimal(text)));
      if (numerals.minus() != null) {
        addLiteral(kind, NEGATIVE, text -> numerals.of(LargeIntegers.decimal(text)));
      }
      if (divide != null) {
        addLiteral(
            kind,
            FRACTION,
            text ->
                divide.apply(
                    numerals.of(LargeIntegers.decimal(text.substring(0, text.indexOf('/')))),
                    numerals.of(LargeIntegers.decimal(text.substring(text.indexOf('/') + 1)))));
      }
    }
    for (String role : List.of(Role.SMT_INTEGER, Role.SMT_REAL)) {
      Symbol numbers = kind.withRole(role);
      if (numbers != null) {
        addLiteral(kind, smtNumber(role), text -> SmtNumber.of(numbers, text));
      }
    }
    Symbol floats = kind.withRole(Role.FLOAT);
    if (floats != null) {
      addLiteral(kind, FLOAT, text -> new FloatLiteral(floats, Double.parseDouble(text)));
    }
    Symbol strings = kind.withRole(Role.STRING);
    if (strings != null) {
      addLiteral(kind, STRING, text -> TextLiteral.string(strings, TextLiteral.unquote(text)));
    }
    Symbol qids = kind.withRole(Role.QID);
    if (qids != null) {
      addLiteral(kind, QID, text -> TextLiteral.qid(qids, text.substring(1)));
    }
  }

  private void addLiteral(Kind kind, String terminal, Function<String, Term> reader) {
    grammar.add(
        kind.index(), 0, List.of(terminal), parts -> reader.apply(((Word) parts[0]).text()));
  }

  /** The nonterminal for two terms of one kind around a sign, or for a term, a colon and a sort. */
  private int pair(String sign) {
    if (!pairs.containsKey(sign)) {
      int pair = grammar.newNonterminal();
      boolean sorted = sign.equals(":");
      Grammar.Action action =
          parts ->
              new Phrase(
                  (Term) parts[0], (Word) parts[1], sorted ? sort(parts[2]) : parts[2], List.of());
      for (Kind kind : signature.kinds()) {
        grammar.add(pair, 0, List.of(any(kind), sign, sorted ? sortName(kind) : any(kind)), action);
      }
      pairs.put(sign, pair);
    }
    return requireNonNull(pairs.get(sign));
  }

  private int addCondition() {
    int conjunct = grammar.newNonterminal();
    for (String sign : List.of("=", ":", ":=", "=>")) {
      grammar.add(conjunct, 0, List.of(any(pair(sign))), parts -> conjunct((Phrase) parts[0]));
    }
    Symbol truth = signature.withRole(Role.TRUE);
    if (truth != null) {
      grammar.add(
          conjunct,
          0,
          List.of(any(truth.range())),
          parts -> new Conjunct.Equality(Written.grouped((Term) parts[0]), truth.constant()));
    }
    int all = grammar.newNonterminal();
    grammar.add(all, 0, List.of(any(conjunct)), parts -> Items.of(parts[0]));
    grammar.add(
        all,
        0,
        List.of(any(all), "/\\", any(conjunct)),
        parts -> ((Items) parts[0]).plus(parts[2]));
    return all;
  }

  private static Conjunct conjunct(Phrase pair) {
    Term left = pair.left();
    return switch (pair.sign().text()) {
      case "=" -> new Conjunct.Equality(Written.grouped(left), Written.grouped(pair.rightTerm()));
      case ":" -> new Conjunct.SortTest(Written.grouped(left), (Sort) pair.right());
      case ":=" -> new Conjunct.Binding(Written.canonical(left), Written.grouped(pair.rightTerm()));
      default -> new Conjunct.Rewrite(Written.grouped(left), Written.canonical(pair.rightTerm()));
    };
  }

  private void addForms() {
    Grammar.Action conditional =
        parts -> {
          Phrase pair = (Phrase) parts[0];
          return new Phrase(
              pair.left(),
              pair.sign(),
              pair.right(),
              ((Items) parts[parts.length - 1]).as(Conjunct.class));
        };
    for (Form form : Form.values()) {
      int own = grammar.newNonterminal();
      forms.put(form, own);
      for (String sign : form.signs()) {
        Grammar.Hole pair = any(pair(sign));
        if (form.beforeCondition.equals("if")) {
          grammar.add(own, 0, List.of(pair, "if", any(condition)), conditional);
        } else {
          grammar.add(own, 0, List.of(pair), parts -> parts[0]);
        }
        if (form.beforeCondition.equals("such that")) {
          grammar.add(own, 0, List.of(pair, "such", "that", any(condition)), conditional);
          grammar.add(own, 0, List.of(pair, "s.t.", any(condition)), conditional);
        }
      }
    }
    for (Kind kind : signature.kinds()) {
      wholeTerms.put(kind, grammar.newNonterminal());
      grammar.add(nonterminal(kind), 0, List.of(any(kind)), parts -> parts[0]);
      grammar.add(nonterminal(Form.TERM), 0, List.of(any(kind)), parts -> parts[0]);
    }
  }
}
