package modulo.cli.picture;

import java.util.Map;
import modulo.engine.picture.PictureFormat;
import modulo.engine.spi.Plugin;

/** Lets {@code draw} write SVG. ELK is loaded when the first picture is laid out. */
public final class Pictures implements Plugin {
  @Override
  public Map<String, PictureFormat> pictureFormats() {
    return Map.of("svg", picture -> Svg.of(picture));
  }
}
