package modulo.engine.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import modulo.engine.mixfix.Classifier;
import modulo.engine.mixfix.Notation;
import modulo.engine.mixfix.Syntax;
import modulo.engine.mixfix.TermGrammar;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Symbol;

/**
 * All that printing needs to know of one symbol: the text around its arguments, and whether its
 * name alone tells the kinds of the term and of the arguments.
 */
final class Layout {
  /** In a piece of text, these stand for the indentation commands of a {@code format}. */
  static final char INDENT = '\uE000';

  static final char DEEPER = '\uE001';
  static final char SHALLOWER = '\uE002';

  final Notation notation;

  /** The text before each argument and after the last, in mixfix form. */
  final List<String> pieces = new ArrayList<>();

  final boolean formatted;

  /** The text before and after the name in prefix form, by a {@code format} of two words. */
  final List<String> aroundName = new ArrayList<>();

  private final boolean asTokens;

  /** Another symbol has the same name and number of arguments. */
  final boolean overloaded;

  /** Such a symbol takes arguments of the same kinds too. */
  final boolean sameDomain;

  /** Such a symbol has its result in the same kind. */
  final boolean sameRange;

  /** A term of the symbol is its name and its arguments in parentheses, wherever it stands. */
  final boolean plain;

  Layout(Syntax syntax, Symbol symbol, boolean useFormat, boolean asTokens) {
    this.asTokens = asTokens;
    notation = syntax.notation(symbol);
    List<String> format = symbol.attributes().format();
    formatted =
        useFormat && !notation.tokens().isEmpty() && format.size() == notation.tokens().size() + 1;
    cut(formatted ? format : Collections.nCopies(notation.tokens().size() + 1, "d"));
    for (String word : useFormat && format.size() == 2 ? format : List.<String>of()) {
      StringBuilder piece = new StringBuilder();
      appendFormat(word, piece);
      aroundName.add(piece.toString());
    }
    boolean any = false;
    boolean domain =
        symbol.arity() == 0
            && (syntax.variables().containsKey(symbol.name())
                || hasLiteral(syntax.signature(), symbol.name()));
    boolean range = false;
    for (Symbol other : syntax.signature().symbols(symbol.name())) {
      if (other != symbol && other.arity() == symbol.arity()) {
        any = true;
        domain |= other.domain().equals(symbol.domain());
        range |= other.range() == symbol.range();
      }
    }
    overloaded = any;
    sameDomain = domain;
    sameRange = range;
    plain =
        notation.tokens().isEmpty()
            && aroundName.isEmpty()
            && !any
            && !domain
            && symbol.role().isEmpty()
            && symbol.family() == Symbol.Family.FREE;
  }

  private static boolean hasLiteral(Signature signature, String name) {
    return literalKinds(signature, name) > 0;
  }

  /** The number of kinds in which a word is a literal. */
  static int literalKinds(Signature signature, String word) {
    String role =
        switch (Classifier.literalClass(word)) {
          case TermGrammar.NATURAL -> Role.SUCCESSOR;
          case TermGrammar.NEGATIVE -> Role.NEGATE;
          case TermGrammar.FRACTION -> Role.DIVIDE;
          case TermGrammar.FLOAT -> Role.FLOAT;
          case TermGrammar.STRING -> Role.STRING;
          case TermGrammar.QID -> Role.QID;
          default -> "";
        };
    String smtRole = SmtNumber.roleOf(word);
    int count = 0;
    for (Kind kind : signature.kinds()) {
      count += kind.withRole(role) == null && kind.withRole(smtRole) == null ? 0 : 1;
    }
    return count;
  }

  private void cut(List<String> format) {
    List<String> tokens = notation.tokens();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i <= tokens.size(); i++) {
      boolean spaced = appendFormat(format.get(i), piece);
      if (i == tokens.size()) {
        break;
      }
      String token = tokens.get(i);
      if (!spaced
          && i > 0
          && !Names.isSpecial(token)
          && (!Names.isSpecial(tokens.get(i - 1)) || tokens.get(i - 1).equals(","))) {
        piece.append(' ');
      }
      if (token.equals(Notation.HOLE)) {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else {
        piece.append(token);
      }
    }
    pieces.add(piece.toString());
  }

  /** Returns whether the word gives white space of its own. Colours are left out. */
  private boolean appendFormat(String word, StringBuilder piece) {
    boolean spaced = false;
    for (int i = 0; i < word.length(); i++) {
      int at = "snti+-".indexOf(word.charAt(i));
      if (asTokens && at < 3 && word.charAt(i) != 'd') {
        piece.append(" \\").append(word.charAt(i)).append(' ');
      } else if (at >= 0) {
        piece.append((" \n\t" + INDENT + DEEPER + SHALLOWER).charAt(at));
        spaced |= at < 4;
      }
    }
    return spaced;
  }
}
