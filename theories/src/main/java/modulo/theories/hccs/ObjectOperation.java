package modulo.theories.hccs;

import java.util.List;
import java.util.stream.Stream;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Link;

/** A declared operator. For a method or an attribute, the first argument is the state. */
record ObjectOperation(Word name, List<String> domain, String range, List<Link> links) {
  /** The sort of the first argument; empty for a constant. */
  String owner() {
    return domain.isEmpty() ? "" : domain.get(0);
  }

  /** The sorts of the arguments after the state. */
  List<String> parameters() {
    return domain.subList(1, domain.size());
  }

  boolean isMethod() {
    return range.equals(owner());
  }

  /** The term, with its sort, since names may be overloaded. */
  String apply(List<String> arguments) {
    String list = arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
    return "(" + name + list + ")." + range;
  }

  String apply(String state, List<String> arguments) {
    return apply(Stream.concat(Stream.of(state), arguments.stream()).toList());
  }

  String profile() {
    return (String.join(" ", domain) + " -> " + range).strip();
  }
}
