package modulo.meta;

import modulo.engine.builtin.Values;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.source.Mistake;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** One call of a built-in function, whose first argument is a meta-module if it has one. */
final class Call {
  private final Level level;
  private final Term call;
  private final Reducer caller;
  private Level.@Nullable Reflected reflected;
  private @Nullable Rewriter rewriter;

  Call(Level level, Term call, Reducer caller) {
    this.level = level;
    this.call = call;
    this.caller = caller;
    level.refresh();
  }

  Level level() {
    return level;
  }

  Vocabulary words() {
    return level.words;
  }

  Term whole() {
    return call;
  }

  Term argument(int index) {
    return call.argument(index);
  }

  /** The reducer of the level that makes the call. */
  Reducer caller() {
    return caller;
  }

  Level.Reflected module() {
    if (reflected == null) {
      reflected = level.module(argument(0));
    }
    return reflected;
  }

  UpTerms up() {
    return module().bridge.up();
  }

  DownTerms down() {
    return module().bridge.down();
  }

  /** The rewriter of the level below. */
  Rewriter rewriter() {
    if (rewriter == null) {
      rewriter = level.context.rewriter(module().module);
    }
    return rewriter;
  }

  Reducer reducer() {
    return rewriter().reducer();
  }

  /** The number of rewrites that the level below has made for this call. */
  long rewrites() {
    return rewriter == null ? 0 : rewriter.reducer().rewrites();
  }

  Term term(int index) {
    return down().term(argument(index));
  }

  /** The normal form of the term that an argument stands for. */
  Term reduced(int index) {
    Term term = term(index);
    return reducer().reduce(term);
  }

  Sort type(int index) {
    return down().type(argument(index));
  }

  long natural(int index) {
    return words().natural(argument(index));
  }

  /** A natural number, or the largest long for {@code unbounded}. */
  long bound(int index) {
    return argument(index).symbol().role().equals(":unbounded") ? Long.MAX_VALUE : natural(index);
  }

  @Nullable Term truth(boolean value) {
    return Values.truth(call.symbol().range(), value);
  }

  /** Whether an action finds nothing ill-formed. */
  @Nullable Term succeeds(Runnable action) {
    try {
      action.run();
      return truth(true);
    } catch (Mistake illFormed) {
      return truth(false);
    }
  }

  /** A result of the given role: a term, its sort, and perhaps more. */
  Term result(String role, Term term, Term... more) {
    Term[] parts = new Term[2 + more.length];
    parts[0] = up().term(term);
    parts[1] = words().type(term.sort());
    System.arraycopy(more, 0, parts, 2, more.length);
    return words().make(role, parts);
  }
}
