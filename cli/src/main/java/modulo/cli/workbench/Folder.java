package modulo.cli.workbench;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import modulo.cli.workbench.Refusal.Reason;
import modulo.engine.command.BasicCommands;
import modulo.engine.library.AtomicFile;
import modulo.engine.library.Bundle;
import modulo.engine.library.Library;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Mistake;
import org.jspecify.annotations.Nullable;

/** The folder that is served. Every name that the page sends is resolved here, or refused. */
final class Folder {
  static final int FILE_BYTES = 4 << 20;
  private static final int LISTED_FILES = 1000;
  private static final int VISITED_ENTRIES = 50_000;
  private static final String SOURCE = "(?is).*\\.(theory|maude|sccp|hccs)";

  /** The source files, by their names from the root; {@code partial} if there may be more. */
  record Listing(String root, List<String> names, boolean partial) {}

  /** A file as it is on disk. The version is a hash of its bytes. */
  record Document(String name, String text, String version, String encoding) {}

  private final Path root;
  private final Library library;

  /** The root is a real path. */
  Folder(Path root) {
    this.root = root;
    library = new Library(root, List.of(), Bundle.NONE);
    library.confineTo(root);
  }

  Path root() {
    return root;
  }

  /** A session whose commands reach only this folder and the bundled library. */
  Shell shell(Listener listener) {
    Shell shell =
        new Shell(Shell.Options.of(Tuning.of(Tier.ADAPTIVE), root), listener, new BasicCommands());
    shell.library().confineTo(root);
    return shell;
  }

  /** Looks breadth first, and neither into hidden folders nor through links to folders. */
  Listing list() throws IOException {
    List<String> names = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    int visited = 0;
    boolean partial = false;
    while (!folders.isEmpty() && !partial) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folders.remove(), "[!.]*")) {
        for (Path entry : entries) {
          partial = ++visited > VISITED_ENTRIES || names.size() == LISTED_FILES;
          if (partial) {
            break;
          } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            folders.addAll(Files.isReadable(entry) ? List.of(entry) : List.of());
          } else if (entry.toString().matches(SOURCE)
              && Files.isRegularFile(entry)
              && entry.toRealPath().startsWith(root)) {
            names.add(name(entry));
          }
        }
      }
    }
    return new Listing(root.toString(), names.stream().sorted().toList(), partial);
  }

  /** Where a source file is or would be, with its links followed. */
  Path resolve(String name) throws IOException {
    Path path;
    try {
      path = library.target(name);
    } catch (Mistake outside) {
      throw new Refusal(Reason.FORBIDDEN, outside.diagnostic().message());
    }
    if (!name.matches(SOURCE)) {
      throw new Refusal(Reason.FORBIDDEN, "a name must end in .theory, .maude, .sccp or .hccs");
    }
    return Files.exists(path) ? path.toRealPath() : path;
  }

  Document read(String name) throws IOException {
    Path path = resolve(name);
    byte[] bytes = bytes(path);
    if (bytes == null) {
      throw new Refusal(Reason.MISSING, "there is no file `" + name + "`");
    }
    return document(path, bytes);
  }

  /**
   * Writes a file whole or not at all, in the encoding that it has.
   *
   * @param version that of the file which was edited; null for a file that must be new
   * @param utf8 whether to change the encoding to UTF-8
   */
  synchronized Document save(String name, String text, @Nullable String version, boolean utf8)
      throws IOException {
    Path path = resolve(name);
    byte[] old = unchanged(path, version);
    Encoding encoding = old == null ? Encoding.PLAIN : Encoding.of(old);
    byte[] bytes = withinLimit((utf8 ? encoding.inUtf8() : encoding).encode(text));
    if (old != null && !Files.isWritable(path)) {
      throw new AccessDeniedException(name);
    }
    Files.createDirectories(requireNonNull(path.getParent()));
    AtomicFile.replace(
        path,
        draft -> {
          Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
          // Writing takes a while, in which another program may have saved.
          unchanged(path, version);
          return draft;
        });
    return document(path.toRealPath(), bytes);
  }

  /** Refuses a text that no new file could hold. */
  static void requireSavable(String text) {
    withinLimit(Encoding.PLAIN.encode(text));
  }

  private byte @Nullable [] unchanged(Path path, @Nullable String version) throws IOException {
    byte[] bytes = bytes(path);
    if (bytes == null ? version == null : version(bytes).equals(version)) {
      return bytes;
    }
    String fate =
        version == null ? "exists already" : bytes == null ? "is gone" : "has changed on disk";
    throw new Refusal(Reason.CONFLICT, "the file `" + name(path) + "` " + fate);
  }

  private Document document(Path path, byte[] bytes) {
    Encoding encoding = Encoding.of(bytes);
    return new Document(name(path), encoding.decode(bytes), version(bytes), encoding.description());
  }

  String name(Path path) {
    return root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
  }

  private byte @Nullable [] bytes(Path path) throws IOException {
    if (!Files.exists(path)) {
      return null;
    }
    if (!Files.isRegularFile(path)) {
      throw new Refusal(Reason.FORBIDDEN, "`" + name(path) + "` is not an ordinary file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return withinLimit(stream.readNBytes(FILE_BYTES + 1));
    }
  }

  private static byte[] withinLimit(byte[] bytes) {
    if (bytes.length > FILE_BYTES) {
      throw new Refusal(
          Reason.TOO_LARGE, "the editor takes files of at most " + (FILE_BYTES >> 20) + " MB");
    }
    return bytes;
  }

  private static String version(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }
}
