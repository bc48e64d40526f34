package modulo.engine.syntax;

import java.util.List;

/** One sentence of a module. A structured sort name or an operator name is a single word here. */
public sealed interface Declaration {
  /** A sort, or the kind of some sorts. */
  record Type(List<Word> sorts, boolean kind) {}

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

  /** {@code ops f g : A -> B [attributes]}. */
  record Operators(List<Word> names, Profile profile, List<Attribute> attributes)
      implements Declaration {}

  /** {@code vars X Y : A}. */
  record Variables(List<Word> names, Type type) implements Declaration {}

  /** A statement, which only the module's own syntax can parse. */
  record Text(Word keyword, List<Word> words, Word end) implements Declaration {}
}
