package modulo.engine.print;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import modulo.engine.mixfix.Notation;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * Writes one term, with the parentheses and sort qualifiers that it needs to be read back. It keeps
 * its own stack, so depth is no limit.
 */
final class TermWriter {
  /**
   * The operator beside an open end of a subterm. If the subterm's hole there could take that
   * operator in, the subterm needs parentheses.
   */
  private record Neighbour(int precedence, Kind kind) {}

  /** An application of which some arguments have been written. */
  private static final class Open {
    final Symbol symbol;
    final Layout layout;
    final Term[] arguments;
    final boolean mixfix;
    final boolean argumentKindsKnown;
    String suffix = "";
    @Nullable Neighbour left;
    @Nullable Neighbour right;
    int next;

    Open(Term term, Layout layout, boolean mixfix, boolean argumentKindsKnown) {
      this.symbol = term.symbol();
      this.arguments = term.arguments();
      this.layout = layout;
      this.mixfix = mixfix;
      this.argumentKindsKnown = argumentKindsKnown;
    }
  }

  /** How deeply {@link #writePlain} may use the Java stack. */
  private static final int PLAIN_DEPTH = 200;

  private final Printer printer;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Open> stack = new ArrayDeque<>();
  private final boolean allParentheses;
  private int indentation;
  private int plainDepthLeft;

  TermWriter(Printer printer) {
    this.printer = printer;
    allParentheses = printer.has(Printer.Option.PARENTHESES);
    plainDepthLeft = printer.isPlain() ? PLAIN_DEPTH : 0;
  }

  String write(Term term, int bound, boolean kindKnown) {
    writeWhole(term, bound, kindKnown);
    return text.toString();
  }

  private void writeWhole(Term term, int bound, boolean kindKnown) {
    int outside = stack.size();
    begin(term, bound, null, null, kindKnown);
    while (stack.size() > outside) {
      Interruption.check();
      Open open = stack.element();
      if (open.next == open.arguments.length) {
        close(stack.pop());
      } else if (open.mixfix) {
        nextMixfixArgument(open);
      } else {
        nextPrefixArgument(open);
      }
    }
  }

  private boolean isPlain(Term term) {
    return !(term instanceof Variable) && printer.layout(term.symbol()).plain;
  }

  /** The quick way through prefix terms. It loops down the last argument. */
  private void writePlain(Term start) {
    plainDepthLeft--;
    int unclosed = 0;
    for (Term term = start; ; term = term.argument(term.size() - 1)) {
      if (!isPlain(term)) {
        writeWhole(term, Notation.PREFIX, true);
        break;
      }
      text.append(term.symbol().name());
      if (term.size() == 0) {
        break;
      }
      Interruption.check();
      text.append('(');
      unclosed++;
      for (int i = 0; i < term.size() - 1; i++) {
        writeWhole(term.argument(i), Notation.PREFIX, true);
        text.append(',').append(' ');
      }
    }
    for (; unclosed > 0; unclosed--) {
      text.append(')');
    }
    plainDepthLeft++;
  }

  private void begin(
      Term term,
      int bound,
      @Nullable Neighbour left,
      @Nullable Neighbour right,
      boolean kindKnown) {
    if (plainDepthLeft > 0 && isPlain(term)) {
      writePlain(term);
      return;
    }
    Printer.Embedded embedded = printer.embedded(term);
    if (embedded != null) {
      text.append(
          new TermWriter(embedded.printer()).write(embedded.term(), bound, !stack.isEmpty()));
      return;
    }
    if (term instanceof Variable variable) {
      boolean alias =
          printer.has(Printer.Option.ALIASES)
              && printer.syntax().variables().get(variable.name()) == variable.declaredSort();
      text.append(alias ? variable.name() : variable.toString());
      return;
    }
    String literal = literal(term);
    if (literal != null) {
      boolean qualified =
          printer.has(Printer.Option.CONSTANTS_WITH_SORTS) || (!kindKnown && isAmbiguous(literal));
      text.append(qualified ? "(" + literal + qualifier(term) : literal);
      return;
    }
    Symbol symbol = term.symbol();
    Layout layout = printer.layout(symbol);
    boolean qualified =
        (!kindKnown && layout.sameDomain)
            || (term.size() == 0 && printer.has(Printer.Option.CONSTANTS_WITH_SORTS));
    BigInteger exponent = Written.exponent(term);
    boolean single = exponent.equals(BigInteger.ONE);
    boolean mixfix =
        single
            && !layout.notation.tokens().isEmpty()
            && printer.has(Printer.Option.MIXFIX)
            && !printer.conceals(symbol);
    boolean enclosed =
        qualified
            || (mixfix
                && (term.size() > 0
                    ? needsParentheses(symbol, layout.notation, bound, left, right)
                    : allParentheses && layout.notation.tokens().size() > 1));
    String suffix = qualified ? qualifier(term) : enclosed ? ")" : "";
    text.append(enclosed ? "(" : "");
    if (!mixfix) {
      name(layout, single ? symbol.name() : symbol.name() + "^" + exponent);
    } else if (term.size() == 0) {
      piece(layout, 0);
    }
    if (term.size() == 0 || printer.conceals(symbol)) {
      text.append(term.size() == 0 ? "" : "(...)").append(suffix);
      return;
    }
    Open open =
        new Open(
            term,
            layout,
            mixfix,
            !layout.overloaded || (!layout.sameRange && (kindKnown || qualified)));
    open.suffix = suffix;
    open.left = enclosed ? null : left;
    open.right = enclosed ? null : right;
    stack.push(open);
  }

  /** The token of a number, a string or an identifier; null for any other term. */
  private @Nullable String literal(Term term) {
    if (term instanceof Numeral number) {
      return number.signum() != 0 && printer.has(Printer.Option.NUMBERS) ? number.toString() : null;
    }
    if (term instanceof FloatLiteral || term instanceof TextLiteral || term instanceof SmtNumber) {
      return term.toString();
    }
    if (term.symbol().role().isEmpty()) {
      return null;
    }
    if (term.symbol().role().equals(Role.DIVIDE) && printer.has(Printer.Option.RATIONALS)) {
      BigInteger top = integer(term.argument(0));
      BigInteger bottom = integer(term.argument(1));
      return top.signum() != 0 && bottom.signum() > 0
          ? LargeIntegers.digits(top, 10) + "/" + LargeIntegers.digits(bottom, 10)
          : null;
    }
    BigInteger value = integer(term);
    return value.signum() == 0 || !printer.has(Printer.Option.NUMBERS) ? null : value.toString();
  }

  /** The integer that a term spells, even if it is {@link Written}; else 0. */
  private static BigInteger integer(Term term) {
    String role = term.symbol().role();
    if (term instanceof Numeral number) {
      return number.value();
    }
    if (role.equals(Role.NEGATE) && term.argument(0).symbol().role().equals(Role.SUCCESSOR)) {
      return integer(term.argument(0)).negate();
    }
    return role.equals(Role.SUCCESSOR) && term.argument(0).symbol().role().equals(Role.ZERO)
        ? Written.exponent(term)
        : BigInteger.ZERO;
  }

  private boolean isAmbiguous(String literal) {
    Signature signature = printer.syntax().signature();
    return Layout.literalKinds(signature, literal) > 1
        || signature.symbols(literal).stream().anyMatch(other -> other.arity() == 0);
  }

  private static String qualifier(Term term) {
    return ")." + (term.sort().isKind() ? term.sort().kind().sort(1) : term.sort());
  }

  private boolean needsParentheses(
      Symbol symbol,
      Notation notation,
      int bound,
      @Nullable Neighbour left,
      @Nullable Neighbour right) {
    int last = symbol.arity() - 1;
    return allParentheses
        || notation.precedence() > bound
        || (left != null
            && notation.opensLeft()
            && left.precedence() <= notation.bounds().get(0)
            && left.kind() == symbol.domain().get(0))
        || (right != null
            && notation.opensRight()
            && right.precedence() <= notation.bounds().get(last)
            && right.kind() == symbol.domain().get(last));
  }

  private void nextPrefixArgument(Open open) {
    int index = open.next++;
    text.append(index == 0 ? "(" : ", ");
    if (index > 0
        && index < open.arguments.length - 1
        && open.symbol.isAssociative()
        && !printer.has(Printer.Option.FLAT)) {
      name(open.layout, open.symbol.name());
      text.append('(');
    }
    begin(open.arguments[index], Notation.PREFIX, null, null, open.argumentKindsKnown);
  }

  /** A flattened associative term is written as if it were nested to the right. */
  private void nextMixfixArgument(Open open) {
    int index = open.next++;
    Symbol symbol = open.symbol;
    Notation notation = open.layout.notation;
    boolean last = open.next == open.arguments.length;
    int place = symbol.isAssociative() ? (last ? 1 : 0) : index;
    if (place == 0 && index > 0) {
      piece(open.layout, 1);
      text.append(nestsInParentheses(open) ? "(" : "");
    }
    piece(open.layout, place);
    Neighbour left = null;
    Neighbour right = null;
    if (place == 0 && notation.opensLeft()) {
      left = open.left;
      right = new Neighbour(notation.precedence(), symbol.domain().get(0));
    } else if (last && notation.opensRight()) {
      left = new Neighbour(notation.precedence(), symbol.domain().get(place));
      right = open.right;
    }
    begin(
        open.arguments[index], notation.bounds().get(place), left, right, open.argumentKindsKnown);
  }

  private boolean nestsInParentheses(Open open) {
    Notation notation = open.layout.notation;
    return allParentheses
        || notation.bounds().get(1) < notation.precedence()
        || (notation.opensLeft()
            && notation.opensRight()
            && notation.bounds().get(0) >= notation.precedence());
  }

  private void close(Open open) {
    boolean nested =
        open.symbol.isAssociative() && (open.mixfix || !printer.has(Printer.Option.FLAT));
    for (int level = nested ? open.arguments.length - 2 : 0; level >= 0; level--) {
      if (open.mixfix) {
        piece(open.layout, open.symbol.arity());
      }
      text.append(!open.mixfix || (level > 0 && nestsInParentheses(open)) ? ")" : "");
    }
    text.append(open.suffix);
  }

  private void name(Layout layout, String name) {
    if (layout.aroundName.isEmpty()) {
      text.append(name);
    } else {
      format(layout.aroundName.get(0));
      text.append(name);
      format(layout.aroundName.get(1));
    }
  }

  private void piece(Layout layout, int index) {
    if (layout.formatted) {
      format(layout.pieces.get(index));
    } else {
      text.append(layout.pieces.get(index));
    }
  }

  private void format(String piece) {
    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      switch (c) {
        case Layout.INDENT ->
            text.append(
                (printer.has(Printer.Option.FORMAT_AS_TOKENS) ? " \\s " : " ").repeat(indentation));
        case Layout.DEEPER -> indentation++;
        case Layout.SHALLOWER -> indentation = Math.max(0, indentation - 1);
        default -> text.append(c);
      }
    }
  }
}
