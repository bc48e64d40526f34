package modulo.theories.hccs;

import java.util.List;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** The syntax of a {@code .hccs} file, as it was written. */
public final class HccsTree {
  private HccsTree() {}

  /**
   * A whole file.
   *
   * @param damaged the words outside blocks that had no parse
   */
  public record Specification(
      List<Block> blocks, List<Definition> definitions, List<Word> damaged) {}

  /** A {@code dth}, {@code bth} or {@code system}. */
  public record Block(Word keyword, Word name, List<Declaration> body) {}

  /** A sentence of a block. */
  public sealed interface Declaration {}

  /** The words of a sentence that had no parse. */
  public record Damaged(List<Word> words) implements Declaration {}

  public record SortDeclaration(Word name) implements Declaration {}

  public record Variables(List<Word> names, Word sort) implements Declaration {}

  public record Operators(List<Word> names, List<Word> domain, Word range, List<Link> links)
      implements Declaration {}

  public record Equation(Word keyword, Expression left, Expression right) implements Declaration {}

  public record Inclusion(List<Word> names) implements Declaration {}

  public record Connection(List<Word> parts, Word renamed, Word sort) implements Declaration {}

  public record Start(Word keyword, Expression state, Behaviour process) implements Declaration {}

  public record Values(Word keyword, Word sort, List<Expression> terms) implements Declaration {}

  public record Requirement(Word keyword, Word channel, Reading reading) implements Declaration {}

  public record Observation(Word name, Reading reading) implements Declaration {}

  public record Ability(Word name, Use method) implements Declaration {}

  /** A method or an attribute, with its visible arguments only. */
  public record Use(@Nullable Word object, Word name, List<Expression> arguments) {}

  /** That an attribute has a value. */
  public record Reading(Use attribute, Expression value) {}

  /** A term. Its head is a name, {@code ==}, {@code if}, or {@code <} for a tuple. */
  public record Expression(Word head, List<Expression> arguments) {}

  /** What an operation does at its end of a name. */
  public enum Role {
    SYNCHRONISES,
    RECEIVES,
    SENDS
  }

  /** An association. For a receiver, {@code index} is the number of the argument that is fed. */
  public record Link(Role role, Label label, Word index) {}

  /** An action of the coordinator. */
  public record Label(Word name, boolean complement) {
    String written() {
      return (complement ? "~" : "") + name;
    }

    String term() {
      return name.is("tau") ? "tau" : (complement ? "~ '" : "'") + name;
    }
  }

  public record Definition(Word name, List<Word> parameters, Behaviour body) {}

  /** A CCS process. */
  public sealed interface Behaviour {}

  /** A defined process, or {@code 0}. */
  public record Call(Word name, List<Word> arguments) implements Behaviour {}

  public record Prefix(Label label, Behaviour next) implements Behaviour {}

  public record Combination(String sign, List<Behaviour> parts) implements Behaviour {}

  public record Restriction(Behaviour body, Word name) implements Behaviour {}
}
