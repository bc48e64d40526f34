package modulo.engine.reduce;

import java.util.function.Predicate;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Compiles the clauses of one {@link Program}. */
public interface Backend {
  /** The equations of one symbol. */
  interface Equations {
    /** The normal form of a term of that symbol whose arguments are normal. */
    Term reduce(Term term, Reducer reducer);
  }

  /** One rule, for subjects of one symbol. */
  interface Rule {
    /**
     * Offers each reduced result of rewriting a normal term at its top, until one is accepted. Then
     * it sets the bookmark, if there is one.
     */
    boolean apply(Term subject, Reducer reducer, Predicate<Term> sink, @Nullable Bookmark bookmark);
  }

  /** Returns null to leave the symbol to the interpreter. */
  @Nullable Equations equations(Symbol symbol);

  /** Returns null to leave the rule to the interpreter. */
  @Nullable Rule rule(Clause clause);
}
