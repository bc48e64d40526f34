package modulo.theories.sccp;

import java.util.List;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** A {@code .sccp} file as parsed. Its words keep their places. */
public final class SccpTree {
  private SccpTree() {}

  /** A whole file. */
  public record Program(
      List<Declaration> declarations, @Nullable Word bound, Word begin, List<Item> items) {}

  /** A variable, and {@code Int} or {@code Bool}. */
  public record Declaration(Word name, Word type) {}

  /** A store, or a process that starts in the root. */
  public sealed interface Item {}

  /** The first contents of a space, whose path is innermost first. */
  public record Store(List<Word> path, List<Atom> constraint) implements Item {}

  /** A process. */
  public sealed interface Command extends Item {}

  /** {@code tell(c)}. */
  public record Tell(List<Atom> constraint) implements Command {}

  /** {@code ask c -> P}. */
  public record Ask(List<Atom> guard, Command body) implements Command {}

  /** {@code P || Q}. */
  public record Parallel(Command left, Command right) implements Command {}

  /** {@code [P]_n}. */
  public record Enter(Word agent, Command body) implements Command {}

  /** {@code x(P)_n}. */
  public record Extrude(Word agent, Command body) implements Command {}

  /** {@code r(n, P)}. */
  public record Recursion(Word number, Command body) implements Command {}

  /** {@code v(n)}. */
  public record Call(Word number) implements Command {}

  /** One conjunct of a constraint. */
  public sealed interface Atom {
    Span span();
  }

  /** {@code true} or {@code false}. */
  public record Truth(Word value) implements Atom {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /** A variable by itself. */
  public record Flag(Word name) implements Atom {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A variable, compared with a variable or a number. */
  public record Comparison(Word left, Word relation, Word right) implements Atom {
    @Override
    public Span span() {
      return left.span().through(right.span());
    }
  }
}
