package modulo.engine.syntax;

import java.util.List;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/**
 * A command. Only one that holds terms has bounds or a module; the others have just words.
 *
 * @param end the final period
 * @param down the module of {@code down MODULE :}, if that stood before the command
 */
public record Command(
    Word keyword,
    @Nullable Word firstBound,
    @Nullable Word secondBound,
    @Nullable Word module,
    List<Word> words,
    Word end,
    @Nullable Word down)
    implements Item {
  public Command(
      Word keyword,
      @Nullable Word firstBound,
      @Nullable Word secondBound,
      @Nullable Word module,
      List<Word> words,
      Word end) {
    this(keyword, firstBound, secondBound, module, words, end, null);
  }

  Command under(Word quoted) {
    return new Command(keyword, firstBound, secondBound, module, words, end, quoted);
  }
}
