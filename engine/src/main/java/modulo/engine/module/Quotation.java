package modulo.engine.module;

import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** How the terms of one signature stand for other modules and their terms. */
public interface Quotation {
  /** A term whose normal form stands for the module. */
  Term up(Module module);

  Term up(Module module, Term term);

  /** The term of a module that a term stands for, or null if it stands for none. */
  @Nullable Term down(Module module, Term quoted);
}
