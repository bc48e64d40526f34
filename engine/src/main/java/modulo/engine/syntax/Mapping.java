package modulo.engine.syntax;

import java.util.List;
import java.util.StringJoiner;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** An item of a renaming or a view. */
public sealed interface Mapping extends Declaration {
  /**
   * One of {@code sort}, {@code op}, {@code label}, {@code class}, {@code attr} and {@code msg}.
   */
  Word keyword();

  /** A new name, for all operators of a name or for those of the kinds of a profile. */
  record Name(
      Word keyword, Word from, @Nullable Profile profile, Word to, List<Attribute> attributes)
      implements Mapping {
    public boolean mapsSort() {
      return keyword.is("sort") || keyword.is("class");
    }

    public boolean mapsOperator() {
      return keyword.is("op") || keyword.is("msg") || keyword.is("attr");
    }

    /**
     * The name of the operator that a word stands for here: an attribute {@code a} is {@code a :_}.
     */
    public String operator(Word word) {
      return keyword.is("attr") ? word + "`:_" : word.text();
    }

    @Override
    public String toString() {
      StringBuilder text = new StringBuilder().append(keyword).append(' ').append(from);
      if (profile != null) {
        text.append(" :");
        profile.domain().forEach(type -> text.append(' ').append(type));
        text.append(keyword.is("strat") ? " @ " : " -> ").append(profile.range());
      }
      StringJoiner extras = new StringJoiner(" ", " [", "]").setEmptyValue("");
      attributes.forEach(
          attribute -> extras.add(attribute.name() + " " + Word.spaced(attribute.words())));
      return text.append(" to ").append(to).append(extras).toString();
    }
  }

  /** {@code op f(X) to term t}, or {@code strat s(X) to expr e}. */
  record ToTerm(Word keyword, List<Word> from, Word sign, List<Word> to, Word end)
      implements Mapping {
    @Override
    public String toString() {
      return keyword
          + " "
          + Word.spaced(from)
          + (keyword.is("strat") ? " to expr " : " to term ")
          + Word.spaced(to);
    }
  }
}
