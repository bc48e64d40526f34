package modulo.engine.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Word;
import modulo.engine.term.Interruption;

/** Replaces a file in one step, so that a failure or an interruption leaves it as it was. */
final class AtomicFile {
  /** Writes the text of a file, and returns what the caller wants to know of it. */
  interface Content<T> {
    T write(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes through a link. A failure is a mistake at {@code name}. */
  static <T> T write(Path path, Word name, Content<T> content) {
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
      return replace(target, content);
    } catch (IOException e) {
      Interruption.check();
      String reason =
          e instanceof AccessDeniedException
              ? "permission is denied"
              : e instanceof FileSystemException refusal && refusal.getReason() != null
                  ? refusal.getReason()
                  : e.getMessage();
      throw new Mistake(name, "cannot write the file `" + name + "`: " + reason);
    }
  }

  private static <T> T replace(Path target, Content<T> content) throws IOException {
    // Files.createTempFile would make a file that only its owner can read.
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      T result;
      try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
        result = content.write(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
