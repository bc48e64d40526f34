package modulo.engine.picture;

/** Turns a picture into the text of a file. */
public interface PictureFormat {
  String write(Picture picture);
}
