package modulo.theories;

import java.util.List;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;

/** Puts this module's theory files in the bundled library. */
public final class Theories implements Plugin {
  @Override
  public void install(Registry registry) {
    registry.library(
        Theories.class,
        List.of(
            "ccs",
            "ccs-proofs",
            "ccs-strategies",
            "ccs-syntax",
            "ccs-verify",
            "hidden-ccs",
            "hidden-ccs-ltl",
            "modal-logic",
            "sccp",
            "tiles"));
  }
}
