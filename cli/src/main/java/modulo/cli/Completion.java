package modulo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import modulo.engine.Session;
import modulo.engine.command.Vocabulary;
import modulo.engine.syntax.Keywords;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers the names that fit where the cursor is: commands, paths, modules or operators. */
final class Completion implements Completer {
  static final Set<String> LOADS = Set.of("load", "sload", "in");

  private static final Set<String> BEFORE_MODULE =
      Set.of("in", "select", "down", "from", "include", "exclude", "protect", "extend");

  private final Session session;

  Completion(Session session) {
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    boolean drawsTo = before.indexOf("draw") == 0 && before.get(before.size() - 1).equals("to");
    if (drawsTo || (before.size() == 1 && LOADS.contains(before.get(0)))) {
      candidates.addAll(paths(line.word()));
      return;
    }
    String earlier = line.line().substring(0, line.line().lastIndexOf('\n', line.cursor() - 1) + 1);
    for (String name : names(before, Entry.isUnfinished(earlier))) {
      candidates.add(new Candidate(name));
    }
  }

  /** {@code before} holds the words on the cursor's line, which may continue earlier lines. */
  private List<String> names(List<String> before, boolean continues) {
    Vocabulary known = session.vocabulary();
    if (before.isEmpty()) {
      return continues
          ? Stream.concat(Keywords.declarationWords().stream(), known.operators().stream()).toList()
          : known.commands();
    }
    String last = before.get(before.size() - 1);
    boolean beforeModule = BEFORE_MODULE.contains(last) || Keywords.IMPORTS.contains(last);
    return switch (continues ? "" : before.get(0)) {
      case "help" -> known.commands();
      case "show" -> before.size() == 1 ? known.shown() : known.modules();
      case "draw" -> drawing(known, before);
      case "set" -> beforeModule ? known.modules() : settings(known, before);
      default -> beforeModule ? known.modules() : known.operators();
    };
  }

  private static List<String> drawing(Vocabulary known, List<String> before) {
    if (before.size() == 1) {
      return known.drawn();
    }
    if (before.contains("to")) {
      return List.of("path", "around", "size", "reduced", "state");
    }
    return switch (before.get(before.size() - 1)) {
      case "search" -> List.of("graph");
      case "graph" -> List.of("to");
      case "in" -> known.modules();
      default -> known.operators();
    };
  }

  private static List<String> settings(Vocabulary known, List<String> before) {
    List<String> next = new ArrayList<>();
    for (String setting : known.settings()) {
      for (String value : List.of(" on", " off")) {
        List<String> words = List.of(("set " + setting + value).split(" "));
        if (words.size() > before.size() && words.subList(0, before.size()).equals(before)) {
          next.add(words.get(before.size()));
        }
      }
    }
    return next.stream().distinct().toList();
  }

  private static List<Candidate> paths(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    String expanded =
        folder.startsWith("~/") ? System.getProperty("user.home") + folder.substring(1) : folder;
    boolean hidden = typed.startsWith(".", folder.length());
    List<Candidate> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(expanded))) {
      for (Path file : files.toList()) {
        String name = file.getFileName() + (Files.isDirectory(file) ? "/" : "");
        if (hidden || !name.startsWith(".")) {
          found.add(
              new Candidate(folder + name, name, null, null, null, null, !name.endsWith("/")));
        }
      }
    } catch (IOException | InvalidPathException noFolder) {
      return List.of();
    }
    return found;
  }
}
