package modulo.engine.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a command is written.
 *
 * @param bounds how many numbers may stand in brackets after the name, as in {@code search [1, 5]}
 * @param options the words that may stand in braces after the name, before any bounds
 * @param family whether the next word may complete the name of another command, as in {@code show
 *     path}
 */
public record Shape(Body body, int bounds, Set<String> options, boolean family) {
  public static final Shape BARE = new Shape(Body.NONE, 0, Set.of(), false);
  public static final Shape LINE = new Shape(Body.LINE, 0, Set.of(), false);
  public static final Shape WORDS = new Shape(Body.WORDS, 0, Set.of(), false);
  public static final Shape TERMS = new Shape(Body.TERMS, 0, Set.of(), false);

  /** What follows the name, and so where the command ends. */
  public enum Body {
    /** Nothing, not even a period. */
    NONE,
    /** The rest of the line, as one word. */
    LINE,
    /** Words up to the first period. */
    WORDS,
    /** Perhaps {@code in MODULE :}, and then words up to a period that is last on its line. */
    TERMS
  }

  /** The commands that there are. */
  public interface Table {
    /** The shape of the command with this name of one or two words; null if there is none. */
    @Nullable Shape shape(String name);
  }

  public Shape withBounds(int count) {
    return new Shape(body, count, options, family);
  }

  public Shape withOptions(String... words) {
    return new Shape(body, bounds, Set.of(words), family);
  }

  public Shape asFamily() {
    return new Shape(body, bounds, options, true);
  }
}
