package modulo.theories.sccp;

import modulo.engine.picture.Illustrator;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;

/** Adds {@code .sccp} files, the analyses of their programs, and the picture of their spaces. */
public final class SccpPlugin implements Plugin {
  private static final Help SPACES =
      Help.unlisted("draw spaces TERM to FILE .           the tree of spaces of an SCCP state\n");

  @Override
  public void install(Registry registry) {
    registry.format("sccp", () -> new Sccp());
    registry.builtins("sccp-", () -> Analyses::find);
    Illustrator.install(
        registry,
        "spaces",
        SPACES,
        () -> new Illustrator.OfTree("Tree of spaces", SpacePicture::of));
  }
}
