package modulo.engine.spi;

import modulo.engine.module.Quotation;
import modulo.engine.term.Signature;

/** The feature behind {@code up} and {@code down}. It is offered under {@link #NAME}. */
public interface Quoting {
  Key<Quoting> POINT = new Key<>(Quoting.class);
  String NAME = "meta-level";

  /** How the terms of a signature that includes META-LEVEL stand for modules and their terms. */
  Quotation quotation(Signature signature);
}
