package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/**
 * A command. Only one that holds terms has options, bounds or a module.
 *
 * @param name the whole name as written, such as {@code show path}, placed at its last word
 * @param words those after the name, the options, the bounds and the module
 * @param end the final period
 * @param down the module of {@code down MODULE :}, if that stood before the command
 */
public record Command(
    Word keyword,
    Word name,
    Set<String> options,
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
    this(keyword, keyword, Set.of(), firstBound, secondBound, module, words, end, null);
  }

  /** The word at an index, or the final period if there are too few. */
  public Word word(int index) {
    return index < words.size() ? words.get(index) : end;
  }

  /** The words, with the second word of the name before them if it has two. */
  public List<Word> afterKeyword() {
    List<Word> all = new ArrayList<>(words);
    if (name != keyword) {
      all.add(0, name.withText(name.text().substring(keyword.text().length() + 1)));
    }
    return all;
  }

  /** A part of this command, as a command of its own that has no bounds. */
  public Command part(@Nullable Word in, List<Word> some, Word after) {
    return new Command(keyword, name, options, null, null, in, some, after, down);
  }

  Command named(Word whole, Set<String> chosen) {
    return new Command(keyword, whole, chosen, firstBound, secondBound, module, words, end, down);
  }

  Command under(Word quoted) {
    return new Command(keyword, name, options, firstBound, secondBound, module, words, end, quoted);
  }
}
