package modulo.cli.picture;

import modulo.engine.picture.PictureFormat;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;

/** Lets {@code draw} write SVG. ELK is loaded when the first picture is laid out. */
public final class Pictures implements Plugin {
  @Override
  public void install(Registry registry) {
    registry.offer(PictureFormat.POINT, "svg", () -> Svg::of);
  }
}
