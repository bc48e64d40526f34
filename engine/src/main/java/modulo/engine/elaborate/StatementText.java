package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.AttributeReader;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.term.Spelt;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Annotations.Mark;
import modulo.engine.theory.Annotations.Valued;
import org.jspecify.annotations.Nullable;

/** The words of a statement, with its label and its attributes taken off and read. */
record StatementText(List<Word> body, Word end, Annotations annotations) {
  /**
   * Brackets at either end are a label and attributes if they look like those, unless the statement
   * then has no reading, and has one with the brackets as part of its terms.
   */
  static StatementText of(Declaration.Text text, Form form, Syntax syntax) {
    List<Word> words = text.words();
    boolean labelled =
        words.size() > 4 && words.get(0).is("[") && words.get(2).is("]") && words.get(3).is(":");
    int start = labelled && !isMembershipOfBracket(text) ? 4 : 0;
    int end = attributeStart(words, start);
    boolean otherStart = labelled && (start == 0 || syntax.knows(words.subList(0, 4)));
    boolean otherEnd = end < words.size() && syntax.knows(words.subList(end, words.size()));
    if (otherStart || otherEnd) {
      for (int from : otherStart ? List.of(start, 4 - start) : List.of(start)) {
        for (int to : otherEnd ? List.of(end, words.size()) : List.of(end)) {
          if (from < to && reads(text, from, to, form, syntax)) {
            return between(text, from, to, syntax);
          }
        }
      }
    }
    return between(text, start, end, syntax);
  }

  private static boolean reads(Declaration.Text text, int from, int to, Form form, Syntax syntax) {
    try {
      return !syntax
          .readings(between(text, from, to, syntax).body(), form, null)
          .values()
          .isEmpty();
    } catch (Mistake mistake) {
      return false;
    }
  }

  /** The reading in which a label comes before one index, and attributes from the other. */
  private static StatementText between(Declaration.Text text, int from, int to, Syntax syntax) {
    List<Word> words = text.words();
    String label = from > 0 ? words.get(1).text() : null;
    Span span = text.keyword().span().through(text.end().span());
    return to == words.size()
        ? new StatementText(
            words.subList(from, to), text.end(), new Annotations(label, Set.of(), null, null, span))
        : new StatementText(
            words.subList(from, to),
            words.get(to),
            annotations(label, words.subList(to + 1, words.size()), syntax).at(span));
  }

  /** {@code mb [a] : S .} has no label. */
  private static boolean isMembershipOfBracket(Declaration.Text text) {
    List<Word> words = text.words();
    return text.keyword().text().endsWith("mb")
        && (words.size() == 5
            || words.get(5).is("if")
            || !Word.texts(words.subList(4, words.size())).contains(":"));
  }

  private static boolean isAttribute(Word word) {
    return Annotations.KEYWORDS.containsKey(word.text());
  }

  /** The index of the bracket that seems to open attributes, or else the size. */
  private static int attributeStart(List<Word> words, int start) {
    int depth = 0;
    for (int at = words.size() - 1; at > start && words.get(words.size() - 1).is("]"); at--) {
      depth += words.get(at).is("]") ? 1 : words.get(at).is("[") ? -1 : 0;
      if (depth == 0) {
        return isAttribute(words.get(at + 1)) ? at : words.size();
      }
    }
    return words.size();
  }

  /** The words end with the closing bracket. */
  private static Annotations annotations(@Nullable String prefix, List<Word> words, Syntax syntax) {
    String label = prefix;
    String metadata = null;
    List<Annotations.Printed> print = null;
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    int last = words.size() - 1;
    int at = 0;
    while (at < last) {
      Word word = words.get(at++);
      Spelt attribute = Annotations.KEYWORDS.get(word.text());
      if (attribute instanceof Mark mark) {
        marks.add(mark);
      } else if (attribute == Valued.LABEL && at < last) {
        label = words.get(at++).text();
      } else if (attribute == Valued.METADATA) {
        metadata = AttributeReader.string(word, words.get(at++));
      } else if (attribute == Valued.PRINT) {
        int start = at;
        while (at < last && (!isAttribute(words.get(at)) || isPrintedVariable(words, at, syntax))) {
          at++;
        }
        print = printed(words.subList(start, at), syntax);
      } else if (attribute == Valued.LABEL) {
        throw new Mistake(word, "expected a name after `label`").coded(Code.SYNTAX);
      } else {
        throw Mistake.misspelt(
            word, "no statement attribute is named `" + word + "`", Annotations.KEYWORDS.keySet());
      }
    }
    return new Annotations(label, marks, metadata, print);
  }

  /** Whether a variable with the name of an attribute cannot be that attribute here. */
  private static boolean isPrintedVariable(List<Word> words, int at, Syntax syntax) {
    Word word = words.get(at);
    Word next = words.get(at + 1);
    return syntax.variable(word.text()) != null
        && (word.is("dnt")
            || (word.is("label") && next.is("]"))
            || (word.is("metadata") && !TextLiteral.isString(next.text())));
  }

  private static List<Annotations.Printed> printed(List<Word> words, Syntax syntax) {
    List<Annotations.Printed> items = new ArrayList<>();
    for (Word word : syntax.joinSortNames(words)) {
      boolean string = TextLiteral.isString(word.text());
      Variable variable = string ? null : syntax.variable(word.text());
      if (!string && variable == null) {
        throw new Mistake(
            word, "`print` takes strings and variables, and `" + word + "` is neither");
      }
      items.add(new Annotations.Printed(string ? TextLiteral.unquote(word.text()) : "", variable));
    }
    return items;
  }
}
