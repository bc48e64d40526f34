package modulo.theories.sccp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/**
 * Writes the terms of {@code SCCP} in the syntax of programs. An operator that programs lack keeps
 * the syntax of its theory.
 */
final class SccpNotation {
  private SccpNotation() {}

  static boolean is(Term term, String operator) {
    return !(term instanceof Variable) && name(term).equals(operator);
  }

  private static String name(Term term) {
    return term.symbol().name().replace("`", "");
  }

  /** The operands of a nest of one operator, from left to right. */
  static List<Term> operands(Term term, String operator) {
    List<Term> operands = new ArrayList<>();
    collect(term, operator, operands);
    return operands;
  }

  private static void collect(Term term, String operator, List<Term> into) {
    if (is(term, operator)) {
      for (Term argument : term.arguments()) {
        collect(argument, operator, into);
      }
    } else {
      into.add(term);
    }
  }

  static int number(Term peano) {
    int number = 0;
    Term rest = peano;
    for (; is(rest, "s_"); rest = rest.argument(0)) {
      number++;
    }
    if (!is(rest, "0")) {
      throw new Mistake("expected the number of an agent or a recursion, but found `" + rest + "`");
    }
    return number;
  }

  /** The conjuncts are sorted, and each is shown once. */
  static String constraint(Term formula) {
    return operands(formula, "_and_").stream()
        .map(atom -> name(atom).matches("_([a-z]+|\\?_:)_") ? operand(atom) : mixfix(atom))
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  static String process(Term process) {
    return switch (name(process)) {
      case "tell_" -> "tell(" + constraint(process.argument(0)) + ")";
      case "ask_->_" -> "ask " + constraint(process.argument(0)) + " -> " + body(process);
      case "_||_" -> parallel(operands(process, "_||_"));
      case "<_>[_]" -> "[" + body(process) + "]_" + number(process.argument(0));
      case "xtr" -> "x(" + body(process) + ")_" + number(process.argument(0));
      case "rec" -> "r(" + number(process.argument(0)) + ", " + body(process) + ")";
      case "v" -> "v(" + number(process.argument(0)) + ")";
      default -> mixfix(process);
    };
  }

  private static String body(Term process) {
    return process(process.argument(1));
  }

  /** An ask covers all that follows it, so asks come last, and all but one are in parentheses. */
  private static String parallel(List<Term> components) {
    List<String> parts = new ArrayList<>();
    List<String> asks = new ArrayList<>();
    components.forEach(part -> (is(part, "ask_->_") ? asks : parts).add(process(part)));
    parts.sort(null);
    asks.sort(null);
    for (int i = 0; i < asks.size(); i++) {
      parts.add(i == asks.size() - 1 ? asks.get(i) : "(" + asks.get(i) + ")");
    }
    return String.join(" || ", parts);
  }

  private static String mixfix(Term term) {
    if (term.isAtom()) {
      return term instanceof Variable variable ? variable.name() : term.toString();
    }
    String[] pieces = name(term).replace("=/==", "=/=").replace("===", "=").split("_", -1);
    Term[] arguments = term.arguments();
    if (pieces.length != arguments.length + 1) {
      return term.toString();
    }
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 0; i < arguments.length; i++) {
      text.append(' ').append(operand(arguments[i])).append(' ').append(pieces[i + 1]);
    }
    return text.toString().strip();
  }

  private static String operand(Term term) {
    return term.isAtom() ? mixfix(term) : "(" + mixfix(term) + ")";
  }
}
