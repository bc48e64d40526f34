package modulo.engine.picture;

import modulo.engine.spi.Key;

/** Turns a picture into the text of a file. */
public interface PictureFormat {
  /** Where plug-ins offer formats, by suffix. */
  Key<PictureFormat> POINT = new Key<>(PictureFormat.class);

  String write(Picture picture);
}
