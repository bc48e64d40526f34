package modulo.engine.module;

/** How a module was made from others. A module that was written has none. */
public interface Origin {
  /** Whether the module is the copy of a theory that a parameter stands for. */
  boolean isParameter();
}
