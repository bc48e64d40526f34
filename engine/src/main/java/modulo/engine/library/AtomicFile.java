package modulo.engine.library;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Interruption;

/** Replaces a file in one step, so that a failure or an interruption leaves it as it was. */
public final class AtomicFile {
  /** Writes the text of a file, and returns what the caller wants to know of it. */
  public interface Content<T> {
    T write(Writer out) throws IOException;
  }

  /** Fills the empty file that is to take the place of another. */
  public interface Draft<T> {
    T fill(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** Writes through a link. A failure is a mistake at {@code name}. */
  public static <T> T write(Path path, Word name, Content<T> content) {
    try {
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is no ordinary file");
      }
      if (!Files.isDirectory(target.resolveSibling("."))) {
        throw new IOException("its folder does not exist");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(name.text());
      }
      return replace(
          target,
          draft -> {
            try (Writer out = Files.newBufferedWriter(draft)) {
              return content.write(out);
            }
          });
    } catch (IOException e) {
      Interruption.check();
      String reason =
          e instanceof AccessDeniedException
              ? "permission is denied"
              : e instanceof FileSystemException refusal && refusal.getReason() != null
                  ? refusal.getReason()
                  : e.getMessage();
      throw new Mistake(name, "cannot write the file `" + name + "`: " + reason).coded(Code.FILE);
    }
  }

  /** Replaces or makes a file that is no link, and keeps its permissions. */
  public static <T> T replace(Path target, Draft<T> content) throws IOException {
    // Files.createTempFile would make a file that only its owner can read.
    Path draft = Files.createFile(target.resolveSibling(".modulo-" + UUID.randomUUID()));
    try {
      PosixFileAttributeView posix =
          Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (posix != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, posix.readAttributes().permissions());
      }
      T result = content.fill(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
