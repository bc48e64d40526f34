package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import modulo.engine.module.Module;
import modulo.engine.picture.Aldebaran;
import modulo.engine.picture.Dot;
import modulo.engine.picture.Illustrator;
import modulo.engine.picture.Neighbourhood;
import modulo.engine.picture.Picture;
import modulo.engine.picture.PictureFormat;
import modulo.engine.picture.StateSystem;
import modulo.engine.picture.Tree;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/** The command {@code draw}. It leaves the last search, and what can be continued, as they are. */
final class Drawing {
  private static final int STATES = 50;
  private static final int TREE_NODES = 100;
  private static final int LARGEST = 500;

  /** How many states beyond the chosen ones are explored, so that a small system is known whole. */
  private static final int LOOKAHEAD = 1000;

  private static final String AUT = "aut";

  private final Workspace workspace;
  private final DrawRequest request;
  private final Command subject;
  private final Path target;

  /** Null for {@code .aut}, which is no picture. */
  private final @Nullable PictureFormat format;

  private Map<String, Word> options = Map.of();

  private Drawing(Workspace workspace, DrawRequest request) {
    this.workspace = workspace;
    this.request = request;
    subject = request.subject();
    format = format(workspace, request);
    try {
      target = workspace.target(request.file().text());
    } catch (Mistake mistake) {
      throw placed(mistake, request.file());
    }
  }

  static void draw(Workspace workspace, Command command) {
    read(workspace, command).run();
  }

  /** Finds the mistakes that need no computation, and returns the work that is left. */
  static Runnable read(Workspace workspace, Command command) {
    Word kind = command.words().isEmpty() ? command.end() : command.words().get(0);
    List<String> kinds = kinds(workspace);
    if (!kinds.contains(kind.text())) {
      throw new Mistake(
          kind,
          "expected what to draw, but found `" + kind + "`",
          "the pictures are `"
              + String.join("`, `", kinds).replace("search", "search graph")
              + "`");
    }
    Drawing drawing = new Drawing(workspace, DrawRequest.of(command));
    return switch (kind.text()) {
      case "search" -> drawing.searchGraph();
      case "proof" -> drawing.proof();
      case "term" -> drawing.term();
      default -> drawing.illustration(requireNonNull(illustrators(workspace).get(kind.text())));
    };
  }

  /** The words that can follow {@code draw}. */
  static List<String> kinds(Workspace workspace) {
    List<String> kinds = new ArrayList<>(List.of("search", "proof", "term"));
    kinds.addAll(illustrators(workspace).keySet());
    return kinds;
  }

  private static Map<String, Illustrator> illustrators(Workspace workspace) {
    Map<String, Illustrator> all = new TreeMap<>();
    workspace.plugins.all().forEach(plugin -> all.putAll(plugin.illustrators()));
    return all;
  }

  private static @Nullable PictureFormat format(Workspace workspace, DrawRequest request) {
    Map<String, PictureFormat> formats = new TreeMap<>(Map.of("dot", new Dot()));
    workspace.plugins.all().forEach(plugin -> formats.putAll(plugin.pictureFormats()));
    if (!formats.containsKey(request.suffix()) && !request.suffix().equals(AUT)) {
      throw new Mistake(
          request.file(),
          "the suffix of `" + request.file() + "` names no format",
          "use `."
              + String.join("` or `.", formats.keySet())
              + "`, or `.aut` for states and steps");
    }
    return formats.get(request.suffix());
  }

  private Runnable searchGraph() {
    if (!Word.texts(subject.words()).equals(List.of("graph")) || subject.module() != null) {
      throw new Mistake(request.kind(), "expected `draw search graph to FILE`");
    }
    readStateOptions();
    return () ->
        write(
            SearchSystem.of(
                Searching.last(workspace, subject),
                requireNonNull(workspace.searched),
                Searching.printer(workspace)));
  }

  private Runnable proof() {
    if (subject.words().size() != 1 || subject.module() != null) {
      throw new Mistake(
          request.kind(), "expected `draw proof N to FILE`, for a state N of the last search");
    }
    Word state = subject.words().get(0);
    Job.bound(state, 0);
    readTreeOptions("size");
    return () ->
        write(
            Tree.of(Explaining.proof(workspace, subject, state), Searching.printer(workspace)),
            "Proof of the step to state " + state,
            Picture.Shape.RISING_TREE);
  }

  private Runnable term() {
    readTreeOptions("size", "state", DrawRequest.REDUCED);
    Supplier<Given> given = given(options.containsKey(DrawRequest.REDUCED));
    return () -> {
      Given it = given.get();
      write(Tree.of(it.term, it.printer), "Term in " + it.module, Picture.Shape.TREE);
    };
  }

  private Runnable illustration(Illustrator illustrator) {
    if (illustrator instanceof Illustrator.OfTree) {
      readTreeOptions("size", "state");
    } else {
      readStateOptions();
    }
    Supplier<Given> given = given(true);
    Word place = subject.words().isEmpty() ? request.kind() : subject.words().get(0);
    return () -> {
      try {
        illustrate(illustrator, given.get());
      } catch (Mistake mistake) {
        throw placed(mistake, place);
      }
    };
  }

  private void illustrate(Illustrator illustrator, Given it) {
    if (illustrator instanceof Illustrator.OfTree trees) {
      write(trees.tree().apply(it.term), trees.title(), Picture.Shape.TREE);
    } else {
      Reducer reducer = workspace.silentRewriter(it.module).reducer();
      workspace.activity.watch(reducer);
      write(((Illustrator.OfStates) illustrator).states(it.term, reducer, it.printer));
    }
  }

  /** The term to draw. */
  private record Given(Module module, Printer printer, Term term) {}

  /** Parses the subject now. The option {@code state} takes one from the last search instead. */
  private Supplier<Given> given(boolean reduce) {
    Word state = options.get("state");
    if (state != null) {
      if (!subject.words().isEmpty() || subject.module() != null) {
        throw new Mistake(state, "give either a term or `state N`, but not both");
      }
      return () -> {
        List<StateGraph.Stop> path = Searching.path(workspace, subject, state);
        return new Given(
            requireNonNull(workspace.searched),
            Searching.printer(workspace),
            path.get(path.size() - 1).term());
      };
    }
    if (subject.words().isEmpty()) {
      throw new Mistake(subject.end(), "expected a term before `to`");
    }
    Job job = new Job(workspace, subject);
    Printer printer = job.printer();
    Term term = job.term();
    return () -> {
      job.restart();
      return new Given(
          job.module, printer, reduce ? job.reducer.evaluate(term) : Written.canonical(term));
    };
  }

  private void readStateOptions() {
    readOptions(format == null ? List.of() : List.of("path", "around", "size"));
  }

  private void readTreeOptions(String... allowed) {
    if (format == null) {
      throw new Mistake(
          request.file(), "an `.aut` file holds states and steps, and this picture is a tree");
    }
    readOptions(List.of(allowed));
  }

  private void readOptions(List<String> allowed) {
    options = request.options(allowed);
    long size = number("size", 1);
    if (size < 1 || size > LARGEST) {
      throw new Mistake(options.get("size"), "the size of a picture is from 1 to " + LARGEST);
    }
  }

  private int number(String option, int otherwise) {
    return (int) Math.min(Job.bound(options.get(option), otherwise), Integer.MAX_VALUE - LOOKAHEAD);
  }

  private void write(Tree tree, String title, Picture.Shape shape) {
    Picture picture = tree.picture(title, shape, number("size", TREE_NODES));
    write(picture, Picture.count(picture.nodes().size(), "node"));
  }

  private void write(StateSystem system) {
    if (format == null) {
      system.explore(Integer.MAX_VALUE);
      long steps = AtomicFile.write(target, request.file(), out -> Aldebaran.write(system, out));
      report(
          Picture.count(system.size(), "state") + ", " + Picture.count(steps, "step"),
          Neighbourhood.unexplored(system));
      return;
    }
    int chosen = number("path", system.chosen());
    int centre = number("around", Math.max(chosen, 0));
    system.explore(Math.max(chosen, centre) + LOOKAHEAD);
    if (Math.max(chosen, centre) >= system.size()) {
      Word state = options.get(chosen >= system.size() ? "path" : "around");
      throw new Mistake(
          state, "there is no state " + state + ": the states are 0 to " + (system.size() - 1));
    }
    Picture picture = new Neighbourhood(system, chosen, centre, number("size", STATES)).picture();
    write(
        picture,
        Picture.count(picture.nodes().size(), "state")
            + ", "
            + Picture.count(picture.edges().size(), "arrow"));
  }

  private void write(Picture picture, String contents) {
    AtomicFile.write(
        target, request.file(), out -> out.append(requireNonNull(format).write(picture)));
    report(contents, picture.omissions());
  }

  private void report(String contents, List<String> omissions) {
    StringBuilder text = new StringBuilder("Wrote " + request.file() + ": " + contents + ".\n");
    omissions.forEach(sentence -> text.append(sentence).append('\n'));
    workspace.print(text.toString());
  }

  /** Gives a place to a mistake that has none. */
  private static Mistake placed(Mistake mistake, Word place) {
    Diagnostic told = mistake.diagnostic();
    return told.place() != null
        ? mistake
        : new Mistake(place, told.message(), told.help().toArray(new String[0]));
  }
}
