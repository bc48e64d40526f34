package modulo.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command. Only one that holds terms has bounds or a module; the others have just words.
 *
 * @param end the final period
 */
public record Command(
    Word keyword,
    @Nullable Word firstBound,
    @Nullable Word secondBound,
    @Nullable Word module,
    List<Word> words,
    Word end)
    implements Item {}
