package modulo.engine.picture;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Input;
import modulo.engine.syntax.Command;

/**
 * The parts of {@code draw KIND SUBJECT to FILE OPTION… .} The last {@code to} ends the subject, so
 * a term may hold that word.
 *
 * @param subject the words between the kind and {@code to}, as a command that ends at {@code to}
 * @param file with the name of the file as its text
 * @param options the words that follow the file
 */
record DrawRequest(Word kind, Command subject, Word file, List<Word> options) {
  /** The only option that takes no number. */
  static final String REDUCED = "reduced";

  static DrawRequest of(Command command) {
    List<Word> words = command.words();
    int to = Word.texts(words).lastIndexOf("to");
    if (to < 1) {
      throw new Mistake(command.end(), "expected `to FILE` before the period");
    }
    if (to == words.size() - 1) {
      throw new Mistake(command.end(), "expected the name of a file after `to`");
    }
    int end = to + 2;
    while (end < words.size() && words.get(end - 1).touches(words.get(end))) {
      end++;
    }
    String name = Word.spaced(words.subList(to + 1, end));
    if (name.matches("\".*\"")) {
      name = name.substring(1, name.length() - 1);
    }
    boolean placed =
        command.module() == null && to > 3 && words.get(1).is("in") && words.get(3).is(":");
    return new DrawRequest(
        words.get(0),
        command.part(
            placed ? words.get(2) : command.module(),
            words.subList(placed ? 4 : 1, to),
            words.get(to)),
        words.get(to + 1).through(words.get(end - 1), name),
        words.subList(end, words.size()));
  }

  /** What follows the last period of the file's name, in lower case. */
  String suffix() {
    int period = file.text().lastIndexOf('.');
    return period < 0 ? "" : file.text().substring(period + 1).toLowerCase(Locale.ROOT);
  }

  /** The number after each option, by the option's name. {@link #REDUCED} stands for itself. */
  Map<String, Word> options(List<String> allowed) {
    Map<String, Word> values = new HashMap<>();
    for (Iterator<Word> rest = options.iterator(); rest.hasNext(); ) {
      Word name = rest.next();
      if (!allowed.contains(name.text())) {
        throw new Mistake(
            name,
            "`" + name + "` is no option of this picture",
            allowed.isEmpty()
                ? "an `.aut` file holds the whole system"
                : "its options are `" + String.join("`, `", allowed) + "`");
      }
      Word value = name;
      if (!name.is(REDUCED)) {
        if (!rest.hasNext()) {
          throw new Mistake(name, "expected a number after `" + name + "`");
        }
        value = rest.next();
        Input.number(value, 0);
      }
      if (values.put(name.text(), value) != null) {
        throw new Mistake(name, "the option `" + name + "` is given twice");
      }
    }
    return values;
  }
}
