package modulo.engine.syntax;

import java.util.List;
import modulo.engine.source.Word;

/** One sentence of a module. A structured sort name or an operator name is a single word here. */
public sealed interface Declaration
    permits Declaration.Import,
        Declaration.Sorts,
        Declaration.Subsorts,
        Declaration.Operators,
        Declaration.Variables,
        Declaration.ObjectClass,
        Declaration.Strategies,
        Declaration.Text,
        Mapping {
  /** A sort, or the kind of some sorts. */
  record Type(List<Word> sorts, boolean kind) {
    @Override
    public String toString() {
      return kind ? "[" + String.join(",", Word.texts(sorts)) + "]" : sorts.get(0).text();
    }
  }

  /** What follows the colon of an operator. It is partial if its arrow is {@code ~>}. */
  record Profile(List<Type> domain, Type range, boolean partial) {}

  /** An attribute, and the words that belong to it. */
  record Attribute(Word name, List<Word> words) {}

  /** {@code protecting M}, or another mode. */
  record Import(Word mode, ModuleExpression module) implements Declaration {}

  /** {@code sorts A B}. */
  record Sorts(List<Word> names) implements Declaration {}

  /** {@code subsorts A B < C < D}. */
  record Subsorts(List<List<Word>> levels) implements Declaration {}

  /** An attribute of the objects of a class. */
  record Field(Word name, Type type) {}

  /** {@code class C | a : A, b : B}. */
  record ObjectClass(Word name, List<Field> fields) implements Declaration {}

  /** {@code ops f g : A -> B [attributes]}, or the same with {@code msgs}. */
  record Operators(Word keyword, List<Word> names, Profile profile, List<Attribute> attributes)
      implements Declaration {}

  /** {@code strats s t : A @ B}. The range of the profile is the sort of the subjects. */
  record Strategies(Word keyword, List<Word> names, Profile profile, List<Attribute> attributes)
      implements Declaration {}

  /** {@code vars X Y : A}. */
  record Variables(List<Word> names, Type type) implements Declaration {}

  /** A statement, which only the module's own syntax can parse. */
  record Text(Word keyword, List<Word> words, Word end) implements Declaration {}
}
