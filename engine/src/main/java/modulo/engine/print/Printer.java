package modulo.engine.print;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import modulo.engine.mixfix.Notation;
import modulo.engine.mixfix.Syntax;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Prints the terms and statements of one module, as Maude 3.5 does. */
public final class Printer {
  /** A setting of {@code set print}. */
  public enum Option {
    MIXFIX,
    FLAT,
    PARENTHESES,
    ALIASES,
    NUMBERS,
    RATIONALS,
    FORMAT,
    GRAPH,
    CONSTANTS_WITH_SORTS,
    LABEL_ATTRIBUTE,
    /** The commands of a {@code format} become tokens, such as {@code \n}, for a list of them. */
    FORMAT_AS_TOKENS;

    /** The default options, and some more. */
    public static Set<Option> with(Option... more) {
      Set<Option> options = EnumSet.of(MIXFIX, FLAT, ALIASES, NUMBERS, RATIONALS, FORMAT);
      options.addAll(List.of(more));
      return options;
    }
  }

  private final Syntax syntax;
  private final Set<Option> options;
  private final Set<String> concealed;
  private final Layout[] layouts;
  private @Nullable Function<Term, @Nullable Embedded> embedded;

  /** The arguments of operators whose names are {@code concealed} are left out. */
  public Printer(Syntax syntax, Set<Option> options, Set<String> concealed) {
    this.syntax = syntax;
    this.options = options;
    this.concealed = concealed;
    layouts = new Layout[syntax.signature().symbols().size()];
  }

  /** A printer like this one that prints whatever {@code unquote} takes as a term of another. */
  public Printer embedding(Printer inner, Function<Term, @Nullable Term> unquote) {
    Printer result = new Printer(syntax, options, concealed);
    result.embedded =
        term -> {
          Term meant = unquote.apply(term);
          return meant == null ? null : new Embedded(inner, meant);
        };
    return result;
  }

  /** A term that another stands for, and its printer. */
  public record Embedded(Printer printer, Term term) {}

  /** What a term stands for, if this printer is an {@link #embedding} one. */
  public @Nullable Embedded embedded(Term term) {
    return embedded == null ? null : embedded.apply(term);
  }

  /** A printer with the default options. */
  public Printer(Syntax syntax) {
    this(syntax, Option.with(), Set.of());
  }

  Syntax syntax() {
    return syntax;
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  /** Whether no setting changes how a {@link Layout#plain} symbol is written. */
  boolean isPlain() {
    return embedded == null && concealed.isEmpty() && !has(Option.CONSTANTS_WITH_SORTS);
  }

  boolean conceals(Symbol symbol) {
    return !concealed.isEmpty() && concealed.contains(symbol.name());
  }

  Layout layout(Symbol symbol) {
    if (layouts[symbol.index()] == null) {
      layouts[symbol.index()] =
          new Layout(syntax, symbol, has(Option.FORMAT), has(Option.FORMAT_AS_TOKENS));
    }
    return layouts[symbol.index()];
  }

  public String print(Term term) {
    return new TermWriter(this).write(term, Notation.ANY, false);
  }

  /** Prints a term whose kind the reader can tell from what stands around it. */
  public String printInContext(Term term) {
    return new TermWriter(this).write(term, Notation.ANY, true);
  }

  /** Prints the result of a command, which is a list of shared nodes if the options say so. */
  public String printResult(Term term) {
    return has(Option.GRAPH) ? new GraphWriter(this).write(term) : print(term);
  }

  public String print(Conjunct conjunct) {
    if (conjunct instanceof Conjunct.Equality equality) {
      return print(equality.left()) + " = " + print(equality.right());
    }
    if (conjunct instanceof Conjunct.SortTest test) {
      return print(test.term()) + " : " + test.sort();
    }
    if (conjunct instanceof Conjunct.Binding binding) {
      return print(binding.pattern()) + " := " + print(binding.subject());
    }
    Conjunct.Rewrite rewrite = (Conjunct.Rewrite) conjunct;
    return print(rewrite.start()) + " => " + print(rewrite.pattern());
  }

  public String print(List<Conjunct> condition) {
    StringJoiner text = new StringJoiner(" /\\ ");
    for (Conjunct conjunct : condition) {
      text.add(print(conjunct));
    }
    return text.toString();
  }

  /** Prints a statement, with its keyword and its period. */
  public String print(Statement statement) {
    boolean rule = statement instanceof Statement.Rule;
    String label = statement.annotations().label();
    String keyword = rule ? "rl" : statement instanceof Statement.Membership ? "mb" : "eq";
    String right =
        statement instanceof Statement.Membership membership
            ? " : " + membership.sort()
            : (rule ? " => " : " = ") + print(requireNonNull(statement.right()));
    return (statement.condition().isEmpty() ? "" : "c")
        + keyword
        + (label == null || has(Option.LABEL_ATTRIBUTE) ? " " : " [" + label + "] : ")
        + print(statement.left())
        + right
        + (statement.condition().isEmpty() ? "" : " if " + print(statement.condition()))
        + print(statement.annotations(), has(Option.LABEL_ATTRIBUTE))
        + " .";
  }

  /** Prints the attributes other than the label, after a blank, or nothing if there are none. */
  public String print(Annotations annotations) {
    return print(annotations, false);
  }

  String print(Annotations annotations, boolean withLabel) {
    StringJoiner text = new StringJoiner(" ", " [", "]").setEmptyValue("");

    for (Annotations.Mark mark : Annotations.Mark.values()) {
      if (annotations.has(mark)) {
        text.add(mark.spelling());
      }
    }
    if (withLabel && annotations.label() != null) {
      text.add("label " + annotations.label());
    }
    if (annotations.metadata() != null) {
      text.add("metadata " + TextLiteral.quote(annotations.metadata()));
    }
    if (annotations.print() != null) {
      text.add("print");
      for (Annotations.Printed item : annotations.print()) {
        text.add(item.variable() == null ? TextLiteral.quote(item.text()) : print(item.variable()));
      }
    }
    return text.toString();
  }
}
