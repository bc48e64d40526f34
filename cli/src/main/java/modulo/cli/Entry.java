package modulo.cli;

import java.util.Iterator;
import modulo.engine.source.Source;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.Shape;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.NameOrder;
import org.jspecify.annotations.Nullable;

/** Tells whether what has been typed is whole, by reading it as the session would. */
final class Entry implements Source.Lines {
  private final Iterator<String> lines;
  private boolean wantsMore;

  private Entry(String text) {
    lines = text.lines().iterator();
  }

  /**
   * Whether the text ends inside a module, a command or a comment. Two empty lines end a command
   * that would otherwise never end, such as one with an unclosed parenthesis.
   */
  static boolean isUnfinished(String text, Shape.Table commands) {
    if (text.endsWith("\n\n")
        && !text.matches("(?s)(.*\n)?\\s*([fso]?(mod|th)|view|\\*{3}|-{3})[\\s(].*")) {
      return false;
    }
    Entry entry = new Entry(text);
    Splitter splitter =
        new Splitter(
            new Lexer(new Source("", entry), new NameOrder(), problem -> {}, comment -> {}),
            commands,
            problem -> {});
    boolean reading = true;
    while (reading) {
      reading = splitter.next() != null;
    }
    return entry.wantsMore;
  }

  @Override
  public @Nullable String next(boolean fresh) {
    if (lines.hasNext()) {
      return lines.next();
    }
    wantsMore |= !fresh;
    return null;
  }
}
