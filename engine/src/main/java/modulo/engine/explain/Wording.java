package modulo.engine.explain;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.print.Printer;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Conjunct;

/** Puts terms into the sentences of an explanation. */
record Wording(Printer printer) {
  private static final int WIDTH = 240;

  /** Fills each {@code %} with a part. Strings stay as they are, and all else is quoted. */
  String format(String template, Object... parts) {
    String[] pieces = template.split("%", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 0; i < parts.length; i++) {
      text.append(parts[i] instanceof String words ? words : "`" + brief(parts[i]) + "`");
      text.append(pieces[i + 1]);
    }
    return text.toString();
  }

  private String brief(Object part) {
    String text =
        part instanceof Term term
            ? printer.print(term)
            : part instanceof Conjunct conjunct ? printer.print(conjunct) : part.toString();
    String line = text.replaceAll("\n\\s*", " ");
    return line.length() <= WIDTH
        ? line
        : line.substring(0, WIDTH / 2) + " ... " + line.substring(line.length() - WIDTH / 2);
  }

  static String hasSort(Term term) {
    return (term.sort().isKind() ? "has only the kind `" : "has the sort `") + term.sort() + "`";
  }

  List<Outline> bindings(Substitution values) {
    List<Outline> lines = new ArrayList<>();
    values.forEach(
        (variable, value) -> lines.add(new Outline(brief(variable) + " --> " + brief(value))));
    return lines;
  }
}
