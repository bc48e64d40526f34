package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** A cursor over the ways to divide a term in two. */
public abstract class Splits {
  private @Nullable Term first;
  private @Nullable Term second;

  /** Moves to the next way, if there is one. */
  public abstract boolean next();

  public final Term first() {
    return requireNonNull(first);
  }

  public final Term second() {
    return requireNonNull(second);
  }

  final boolean found(Term newFirst, Term newSecond) {
    first = newFirst;
    second = newSecond;
    return true;
  }

  /** This cursor, and after its last way one more. */
  final Splits followedBy(Supplier<Term> lastFirst, Term lastSecond) {
    Splits main = this;
    return new Splits() {
      private boolean ended;

      @Override
      public boolean next() {
        if (ended) {
          return false;
        }
        ended = !main.next();
        return ended ? found(lastFirst.get(), lastSecond) : found(main.first(), main.second());
      }
    };
  }

  /** A cursor over halves that are listed in turn. */
  static Splits of(List<Term> halves) {
    return new Splits() {
      private int at;

      @Override
      public boolean next() {
        at += 2;
        return at <= halves.size() && found(halves.get(at - 2), halves.get(at - 1));
      }
    };
  }
}
