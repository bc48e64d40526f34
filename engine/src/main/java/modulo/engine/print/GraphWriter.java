package modulo.engine.print;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** Writes a term as a list of its distinct subterms, for {@code set print graph on}. */
final class GraphWriter {
  private final Printer printer;
  private final Map<Term, Integer> numbers = new LinkedHashMap<>();
  private final Map<Term, BigInteger> sizes = new HashMap<>();

  GraphWriter(Printer printer) {
    this.printer = printer;
  }

  String write(Term term) {
    BigInteger size = visit(term);
    StringBuilder text = new StringBuilder("Begin{Graph Representation}\n[Term has ").append(size);
    text.append(size.equals(BigInteger.ONE) ? " operator symbol" : " operator symbols")
        .append(" while graph has ");
    text.append(numbers.size()).append(numbers.size() == 1 ? " node.]\n" : " nodes.]\n");
    for (Map.Entry<Term, Integer> node : numbers.entrySet()) {
      text.append('#')
          .append(node.getValue())
          .append(" = ")
          .append(line(node.getKey()))
          .append('\n');
    }
    return text.append("End{Graph Representation}").toString();
  }

  private BigInteger visit(Term term) {
    if (numbers.putIfAbsent(term, numbers.size()) == null) {
      BigInteger size = BigInteger.ONE;
      for (Term argument : term.arguments()) {
        size = size.add(visit(argument));
      }
      sizes.put(term, size);
    }
    return requireNonNull(sizes.get(term));
  }

  private String line(Term term) {
    if (term.size() == 0) {
      return printer.printInContext(term);
    }
    BigInteger exponent = Written.exponent(term);
    StringJoiner text =
        new StringJoiner(
            ", ",
            term.symbol().name() + (exponent.equals(BigInteger.ONE) ? "(" : "^" + exponent + "("),
            ")");
    for (Term argument : term.arguments()) {
      text.add("#" + numbers.get(argument));
    }
    return text.toString();
  }
}
