package modulo.theories.hccs;

import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;

/** Lets {@code load} read {@code .hccs} files. */
public final class HccsPlugin implements Plugin {
  @Override
  public void install(Registry registry) {
    registry.format("hccs", () -> new HiddenCcs());
  }
}
