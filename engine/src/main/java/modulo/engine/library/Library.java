package modulo.engine.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import modulo.engine.source.Code;
import modulo.engine.source.Limits;
import modulo.engine.source.Mistake;
import modulo.engine.syntax.Unsupported;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that {@code load} names. */
public final class Library {
  /**
   * A file that was found.
   *
   * @param identity the same for every way of naming the file
   * @param folder where its own loads look first; null for the working folder
   */
  public record File(
      String name, String identity, @Nullable Path folder, String text, boolean bundled) {}

  /** What {@code load} tries after a name. */
  public static final List<String> SUFFIXES = List.of("", ".theory", ".maude");

  private final Path workingFolder;
  private final List<Path> searchPath;
  private final Bundle bundle;
  private final Map<Path, String> overlays = new HashMap<>();
  private @Nullable Path fence;

  public Library(Path workingFolder, List<Path> searchPath, Bundle bundle) {
    this.bundle = bundle;
    this.workingFolder = workingFolder;
    this.searchPath = searchPath;
  }

  /** From now on, refuses to read or write a file outside a folder, by a link or otherwise. */
  public void confineTo(Path folder) {
    try {
      fence = folder.toRealPath();
    } catch (IOException e) {
      throw new Mistake("cannot open the folder `" + folder + "`").coded(Code.FILE);
    }
  }

  /**
   * From now on, reads a text in the place of a file, by whatever name that is reached. The file
   * need not exist, and is never written.
   *
   * @param text an unsaved buffer, or null to read the file itself again
   */
  public void overlay(Path file, @Nullable String text) {
    try {
      Path real = real(workingFolder.resolve(file));
      if (text == null) {
        overlays.remove(real);
      } else {
        overlays.put(real, text);
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The real path that a file has, or would have if it were made. */
  private static Path real(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    Path parent = path.getParent();
    if (parent == null || Files.isRegularFile(path) || Files.isDirectory(path)) {
      return path.toRealPath();
    }
    return real(parent).resolve(path.getFileName()).normalize();
  }

  private static Mistake unreadable(String name, Exception cause) {
    return new Mistake("cannot read the file `" + name + "`: " + cause.getMessage())
        .coded(Code.FILE);
  }

  /**
   * Where to write the file that a command names.
   *
   * @throws Mistake if that is not allowed
   */
  public Path target(String name) {
    try {
      Path path = workingFolder.resolve(expand(name));
      if (!isInside(path)) {
        throw outside(name);
      }
      return path;
    } catch (IOException | InvalidPathException e) {
      throw new Mistake("cannot write the file `" + name + "`: " + e.getMessage()).coded(Code.FILE);
    }
  }

  /**
   * The real path of the folder that a name leads to from another folder.
   *
   * @throws Mistake if there is no such folder, or it may not be used
   */
  public Path folder(String name, Path from) {
    try {
      Path path = workingFolder.resolve(from).resolve(expand(name));
      if (!isInside(path)) {
        throw outside(name);
      }
      if (!Files.isDirectory(path)) {
        throw new Mistake("cannot find the folder `" + name + "`").coded(Code.FILE);
      }
      return path.toRealPath();
    } catch (IOException | InvalidPathException e) {
      throw new Mistake("cannot open the folder `" + name + "`").coded(Code.FILE);
    }
  }

  /** Judges a path that does not exist by its nearest ancestor that does. */
  private boolean isInside(Path path) throws IOException {
    if (fence == null) {
      return true;
    }
    Path known = path.toAbsolutePath();
    while (!Files.exists(known, LinkOption.NOFOLLOW_LINKS)) {
      if (known.endsWith("..") || known.getParent() == null) {
        return false;
      }
      known = known.getParent();
    }
    return Files.exists(known) && known.toRealPath().startsWith(fence);
  }

  private static Mistake outside(String name) {
    return new Mistake("the file `" + name + "` is outside the folder that this session may use")
        .coded(Code.FILE);
  }

  private static String expand(String name) {
    return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
  }

  /**
   * Looks beside the loading file, in the working folder, in the bundled library and along the
   * search path.
   *
   * @throws Mistake if there is no such file, or it cannot be read
   */
  public File find(String name, @Nullable Path beside) {
    return find(name, beside, Set.of());
  }

  /**
   * As the other form, but takes a file whose identity is {@code shunned} only if it finds no
   * other.
   */
  public File find(String name, @Nullable Path beside, Collection<String> shunned) {
    List<Path> folders =
        new ArrayList<>(
            new LinkedHashSet<>(
                beside == null ? List.of(Path.of("")) : List.of(beside, Path.of(""))));
    File found = inFolders(name, folders, shunned);
    if (found == null) {
      found = bundled(name);
    }
    if (found == null) {
      found = inFolders(name, searchPath, shunned);
    }
    if (found == null && !shunned.isEmpty()) {
      return find(name, beside);
    }
    Unsupported lacking = Unsupported.ofFile(name);
    if (lacking != null && (found == null || lacking == Unsupported.FULL_MAUDE)) {
      throw lacking.mistake(null, "the file `" + name + "`");
    }
    if (found == null) {
      StringJoiner tried = new StringJoiner(", ");
      folders.forEach(folder -> tried.add(workingFolder.resolve(folder).toString()));
      tried.add("the bundled library");
      searchPath.forEach(folder -> tried.add(folder.toString()));
      throw new Mistake(
              null,
              "cannot find the file `" + name + "`",
              "tried it as it is, with `.theory` and with `.maude`, in: " + tried)
          .coded(Code.FILE);
    }
    return found;
  }

  /** The text with composed accents, line feeds for line ends, and a space for each other blank. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("\\r\\n?", "\n")
        .replaceAll("[\\p{Zs}\\t\\x0B\\x1A\\uFEFF]", " ");
  }

  private @Nullable File inFolders(String name, List<Path> folders, Collection<String> shunned) {
    String expanded = expand(name);
    try {
      for (Path folder : folders) {
        for (String suffix : SUFFIXES) {
          Path shown = folder.resolve(expanded + suffix);
          Path path = workingFolder.resolve(shown);
          if (!isInside(path)) {
            throw outside(name);
          }
          String buffer = overlays.isEmpty() ? null : overlays.get(real(path));
          if (buffer != null && !shunned.contains(real(path).toString())) {
            return new File(
                shown.toString(),
                real(path).toString(),
                shown.getParent(),
                checked(buffer, buffer.length()),
                false);
          }
          if (Files.exists(path) && !Files.isDirectory(path)) {
            String identity = (Files.isRegularFile(path) ? path.toRealPath() : path).toString();
            if (!shunned.contains(identity)) {
              return new File(shown.toString(), identity, shown.getParent(), read(path), false);
            }
          }
        }
      }
      return null;
    } catch (IOException | InvalidPathException e) {
      throw unreadable(name, e);
    }
  }

  /** The file of the bundled library that has this name, if any. */
  public @Nullable File bundled(String name) {
    String file = name.replaceFirst("\\.(theory|maude)$", "") + ".theory";
    URL resource = bundle.file(file);
    return resource == null
        ? null
        : new File(file, resource.toString(), null, read(resource), true);
  }

  static String read(URL resource) {
    try (InputStream stream = resource.openStream()) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path path) throws IOException {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(path)) {
      bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
    } catch (AccessDeniedException denied) {
      throw new IOException("permission is denied", denied);
    }
    return checked(Decoder.decode(bytes), bytes.length);
  }

  private static String checked(String text, int size) throws IOException {
    if (size > Limits.FILE_BYTES) {
      throw new IOException("it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }

    if (text.indexOf(0) >= 0) {
      throw new IOException("it is no text file");
    }
    return text;
  }
}
