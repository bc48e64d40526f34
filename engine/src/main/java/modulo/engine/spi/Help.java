package modulo.engine.spi;

import org.jspecify.annotations.Nullable;

/**
 * What {@code help} says of a command.
 *
 * @param summary its line in the list of commands; empty if it has none
 * @param text with its line ends. The texts of a family's members stand in that of its head, in the
 *     place of {@link #MEMBERS} or else at the end
 * @param follows the name that it is listed after; null to list it in the order of installing
 */
public record Help(String summary, String text, @Nullable String follows) {
  public static final String MEMBERS = "{members}\n";

  public Help(String summary, String text) {
    this(summary, text, null);
  }

  /** For a member of a family, or a command that another's line in the list covers. */
  public static Help unlisted(String text) {
    return new Help("", text);
  }

  public Help after(String name) {
    return new Help(summary, text, name);
  }
}
