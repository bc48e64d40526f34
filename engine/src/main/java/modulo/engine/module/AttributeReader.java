package modulo.engine.module;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import modulo.engine.mixfix.Notation;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.Attributes.Valued;
import modulo.engine.term.Spelt;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of one operator declaration. */
public final class AttributeReader {
  private final int arity;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private List<Integer> strategy = List.of();
  private List<Integer> frozen = List.of();
  private List<Integer> polymorphic = List.of();
  private int precedence = Attributes.NO_PRECEDENCE;
  private String gather = "";
  private List<String> format = List.of();
  private String role = "";
  private @Nullable String metadata;
  private @Nullable Word hooks;
  private @Nullable Word surplus;
  private @Nullable Word secondIdentity;
  private List<Word> identity = List.of();

  public AttributeReader(List<Declaration.Attribute> written, int arity) {
    this.arity = arity;
    for (Declaration.Attribute attribute : written) {
      read(attribute.name(), attribute.words());
    }
  }

  public Attributes attributes() {
    return new Attributes(
        flags, strategy, frozen, polymorphic, precedence, gather, format, role, metadata);
  }

  /** The words of the identity element, which can be parsed only once all operators are known. */
  public List<Word> identity() {
    return identity;
  }

  /**
   * Where Maude's hooks are given, other than that of objects, which their attribute makes idle.
   */
  public @Nullable Word hooks() {
    return hooks;
  }

  /** The {@code strat} that names an argument which the operator lacks, and is read without it. */
  public @Nullable Word surplus() {
    return surplus;
  }

  /** The {@code id:} whose term is passed over, since an earlier one has given another. */
  public @Nullable Word secondIdentity() {
    return secondIdentity;
  }

  private void read(Word name, List<Word> words) {
    Spelt attribute = Attributes.KEYWORDS.get(name.text());
    if (attribute instanceof Flag flag) {
      flag(flag, name, words);
    } else if (attribute instanceof Valued valued) {
      value(valued, name, words);
    } else {
      throw Mistake.misspelt(
          name, "no operator attribute is named `" + name + "`", Attributes.KEYWORDS.keySet());
    }
  }

  private void value(Valued attribute, Word name, List<Word> words) {
    switch (attribute) {
      case IDENTITY -> identity(name, words, EnumSet.of(Flag.LEFT_ID, Flag.RIGHT_ID));
      case LEFT, RIGHT -> sidedIdentity(name, words);
      case STRATEGY -> strategy(name, numbers(name, words));
      case POLYMORPHIC -> polymorphic = numbers(name, words);
      case FROZEN -> frozen(name, words);
      case PRECEDENCE -> precedence(name, words);
      case GATHER -> gather(name, words);
      case FORMAT -> format = Word.texts(enclosed(name, words));
      case METADATA -> metadata = string(name, words.isEmpty() ? name : words.get(0));
      case SPECIAL -> special(name, enclosed(name, words));
      case LATEX -> enclosed(name, words);
    }
  }

  private void flag(Flag flag, Word name, List<Word> words) {
    if (!words.isEmpty()) {
      throw new Mistake(words.get(0), "`" + name + "` takes no arguments");
    }
    if (flag == Flag.PCONST && arity > 0) {
      throw new Mistake(name, "only a constant can be `pconst`");
    }
    flags.add(flag);
  }

  private void sidedIdentity(Word side, List<Word> words) {
    if (words.isEmpty() || Attributes.KEYWORDS.get(words.get(0).text()) != Valued.IDENTITY) {
      throw new Mistake(side, "expected `id:` after `" + side + "`");
    }
    identity(
        words.get(0),
        words.subList(1, words.size()),
        EnumSet.of(side.is("left") ? Flag.LEFT_ID : Flag.RIGHT_ID));
  }

  private void identity(Word name, List<Word> words, Set<Flag> sides) {
    if (words.isEmpty()) {
      throw new Mistake(name, "expected a term after `" + name + "`");
    }
    flags.addAll(sides);
    if (identity.isEmpty()) {
      identity = words;
    } else if (!Word.texts(identity).equals(Word.texts(words))) {
      secondIdentity = name;
    }
  }

  private void strategy(Word name, List<Integer> places) {
    strategy = places.stream().filter(place -> place <= arity).toList();
    surplus = strategy.size() < places.size() ? name : null;
  }

  private void frozen(Word name, List<Word> words) {
    frozen =
        words.isEmpty() ? IntStream.rangeClosed(1, arity).boxed().toList() : numbers(name, words);
    if (frozen.contains(0)) {
      throw new Mistake(name, "`frozen` counts arguments from 1");
    }
  }

  private void precedence(Word name, List<Word> words) {
    precedence = words.size() == 1 ? number(words.get(0)) : -1;
    if (precedence < 0 || precedence > Notation.ANY) {
      throw new Mistake(
          words.isEmpty() ? name : words.get(0),
          "a precedence is a number from 0 to " + Notation.ANY);
    }
  }

  private void gather(Word name, List<Word> words) {
    gather = String.join("", Word.texts(enclosed(name, words)));
    if (!gather.replace("e", "").replace("E", "").replace("&", "").isEmpty()) {
      throw new Mistake(name, "the marks of `gather` are `e`, `E` and `&`");
    }
  }

  private void special(Word name, List<Word> words) {
    if (words.size() == 1) {
      role = words.get(0).text();
    } else if (!words.get(1).is("ObjectConstructorSymbol")) {
      hooks = name;
    }
  }

  /** The bytes of the string that must follow {@code name}. */
  public static String string(Word name, Word value) {
    if (!TextLiteral.isString(value.text())) {
      throw new Mistake(value, "expected a string after `" + name + "`");
    }
    return TextLiteral.unquote(value.text());
  }

  private static List<Word> enclosed(Word name, List<Word> words) {
    if (words.size() < 3 || !words.get(words.size() - 1).is(")")) {
      throw new Mistake(name, "expected a list in parentheses after `" + name + "`");
    }
    return words.subList(1, words.size() - 1);
  }

  private static List<Integer> numbers(Word name, List<Word> words) {
    List<Integer> numbers = new ArrayList<>();
    for (Word word : enclosed(name, words)) {
      numbers.add(number(word));
    }
    return numbers;
  }

  private static int number(Word word) {
    if (!Sentence.isNumber(word.text()) || word.text().length() > 6) {
      throw new Mistake(word, "expected a small number, but found `" + word + "`");
    }
    return Integer.parseInt(word.text());
  }
}
