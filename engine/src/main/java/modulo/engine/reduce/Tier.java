package modulo.engine.reduce;

/** How statements are run. */
public enum Tier {
  /** By the interpreter, until the module has done enough work to be worth compiling. */
  ADAPTIVE,
  INTERPRETED,
  COMPILED
}
