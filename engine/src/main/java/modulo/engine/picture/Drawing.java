package modulo.engine.picture;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import modulo.engine.command.LastSearch;
import modulo.engine.explain.Explanations;
import modulo.engine.library.AtomicFile;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/** One {@code draw} command. It leaves the last search, and what can be continued, as they are. */
final class Drawing {
  private static final int STATES = 50;
  private static final int TREE_NODES = 100;
  private static final int LARGEST = 500;

  /** How many states beyond the chosen ones are explored, so that a small system is known whole. */
  private static final int LOOKAHEAD = 1000;

  private static final String AUT = "aut";

  private final Scope scope;
  private final DrawRequest request;
  private final Command subject;
  private final Path target;

  /** Null for {@code .aut}, which is no picture. */
  private final @Nullable PictureFormat format;

  private Map<String, Word> options = Map.of();

  private Drawing(Scope scope, DrawRequest request) {
    this.scope = scope;
    this.request = request;
    subject = request.subject();
    format = format(scope, request);
    try {
      target = scope.library().target(request.file().text());
    } catch (Mistake mistake) {
      throw new Mistake(mistake.at(request.file()));
    }
  }

  /** Finds the mistakes that need no computation, and returns the work that is left. */
  static Verb.Action read(Command command, Scope scope) {
    Word kind = command.word(0);
    List<String> kinds = kinds(scope);
    if (!kinds.contains(kind.text())) {
      throw new Mistake(
          kind,
          "expected what to draw, but found `" + kind + "`",
          "the pictures are `"
              + String.join("`, `", kinds).replace("search", "search graph")
              + "`");
    }
    Drawing drawing = new Drawing(scope, DrawRequest.of(command));
    return switch (kind.text()) {
      case "search" -> drawing.searchGraph();
      case "proof" -> drawing.proof();
      case "term" -> drawing.term();
      default ->
          drawing.illustration(requireNonNull(scope.offered(Illustrator.POINT, kind.text())));
    };
  }

  /** The words that can follow {@code draw}. */
  static List<String> kinds(Scope scope) {
    List<String> kinds = new ArrayList<>(List.of("search", "proof", "term"));
    kinds.addAll(scope.offers(Illustrator.POINT));
    return kinds;
  }

  private static @Nullable PictureFormat format(Scope scope, DrawRequest request) {
    PictureFormat format = scope.offered(PictureFormat.POINT, request.suffix());
    if (format == null && !request.suffix().equals(AUT)) {
      throw new Mistake(
          request.file(),
          "the suffix of `" + request.file() + "` names no format",
          "use `."
              + String.join("` or `.", scope.offers(PictureFormat.POINT))
              + "`, or `.aut` for states and steps");
    }
    return format;
  }

  private Verb.Action searchGraph() {
    if (!Word.texts(subject.words()).equals(List.of("graph")) || subject.module() != null) {
      throw new Mistake(request.kind(), "expected `draw search graph to FILE`");
    }
    readStateOptions();
    return context -> {
      LastSearch last = LastSearch.of(context);
      write(SearchSystem.of(last.search(), last.module(), last.printer(context)), context);
    };
  }

  private Verb.Action proof() {
    if (subject.words().size() != 1 || subject.module() != null) {
      throw new Mistake(
          request.kind(), "expected `draw proof N to FILE`, for a state N of the last search");
    }
    Word state = subject.words().get(0);
    Input.number(state, 0);
    readTreeOptions("size");
    return context ->
        write(
            Tree.of(Explanations.proof(state, context), LastSearch.of(context).printer(context)),
            "Proof of the step to state " + state,
            Picture.Shape.RISING_TREE,
            context);
  }

  private Verb.Action term() {
    readTreeOptions("size", "state", DrawRequest.REDUCED);
    Function<Context, Given> given = given(options.containsKey(DrawRequest.REDUCED));
    return context -> {
      Given it = given.apply(context);
      write(Tree.of(it.term, it.printer), "Term in " + it.module, Picture.Shape.TREE, context);
    };
  }

  private Verb.Action illustration(Illustrator illustrator) {
    if (illustrator instanceof Illustrator.OfTree) {
      readTreeOptions("size", "state");
    } else {
      readStateOptions();
    }
    Function<Context, Given> given = given(true);
    Word place = subject.words().isEmpty() ? request.kind() : subject.words().get(0);
    return context -> {
      try {
        illustrate(illustrator, given.apply(context), context);
      } catch (Mistake mistake) {
        throw new Mistake(mistake.at(place));
      }
    };
  }

  private void illustrate(Illustrator illustrator, Given it, Context context) {
    if (illustrator instanceof Illustrator.OfTree trees) {
      write(trees.tree().apply(it.term), trees.title(), Picture.Shape.TREE, context);
    } else {
      Reducer reducer = context.silentRewriter(it.module).reducer();
      context.watch(reducer);
      write(((Illustrator.OfStates) illustrator).states(it.term, reducer, it.printer), context);
    }
  }

  /** The term to draw. */
  private record Given(Module module, Printer printer, Term term) {}

  /** Parses the subject now. The option {@code state} takes one from the last search instead. */
  private Function<Context, Given> given(boolean reduce) {
    Word state = options.get("state");
    if (state != null) {
      if (!subject.words().isEmpty() || subject.module() != null) {
        throw new Mistake(state, "give either a term or `state N`, but not both");
      }
      return context -> {
        LastSearch last = LastSearch.of(context);
        List<StateGraph.Stop> path = last.path(state);
        return new Given(last.module(), last.printer(context), path.get(path.size() - 1).term());
      };
    }
    if (subject.words().isEmpty()) {
      throw new Mistake(subject.end(), "expected a term before `to`");
    }
    Input input = new Input(subject, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      job.restart();
      return new Given(
          input.module(),
          input.printer(),
          reduce ? job.reducer().evaluate(term) : Written.canonical(term));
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
    return (int)
        Math.min(Input.number(options.get(option), otherwise), Integer.MAX_VALUE - LOOKAHEAD);
  }

  private void write(Tree tree, String title, Picture.Shape shape, Context context) {
    Picture picture = tree.picture(title, shape, number("size", TREE_NODES));
    write(picture, Picture.count(picture.nodes().size(), "node"), context);
  }

  private void write(StateSystem system, Context context) {
    if (format == null) {
      system.explore(Integer.MAX_VALUE);
      long steps = AtomicFile.write(target, request.file(), out -> Aldebaran.write(system, out));
      report(
          Picture.count(system.size(), "state") + ", " + Picture.count(steps, "step"),
          Neighbourhood.unexplored(system),
          context);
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
            + Picture.count(picture.edges().size(), "arrow"),
        context);
  }

  private void write(Picture picture, String contents, Context context) {
    AtomicFile.write(
        target, request.file(), out -> out.append(requireNonNull(format).write(picture)));
    report(contents, picture.omissions(), context);
  }

  private void report(String contents, List<String> omissions, Context context) {
    StringBuilder text = new StringBuilder("Wrote " + request.file() + ": " + contents + ".\n");
    omissions.forEach(sentence -> text.append(sentence).append('\n'));
    context.print(text.toString());
  }
}
