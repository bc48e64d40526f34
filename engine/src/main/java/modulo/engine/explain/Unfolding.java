package modulo.engine.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.command.LastSearch;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.StateGraph;
import modulo.engine.search.StateSpace;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.spi.Context;
import modulo.engine.spi.Input;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.Shape;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A state graph that grows one state at a time, where its user chooses. The start is state 0. Call
 * every method within {@code Shell.perform}, so that it has a large stack and can be stopped.
 */
public final class Unfolding {
  /** So many states of a search are copied. The rest are let go, since they may fill the heap. */
  public static final int COPIED_STATES = 2000;

  /** A state may have endless derivations of a few steps, so those that repeat are bounded too. */
  private static final int DERIVATIONS_PER_STEP = 100;

  /** A step to a state, by a rule whose number holds throughout this graph. */
  public record Step(int target, int rule) {}

  private final Context context;
  private final Module module;
  private final StateSpace<Statement> states;
  private final List<Statement> rules = new ArrayList<>();

  /** The numbers of the states that a search found and that were not copied are not used again. */
  private int unusedNumbers;

  private Unfolding(Context context, Module module) {
    this.context = context;
    this.module = module;
    states = StateSpace.ofRules(module.theory());
  }

  /**
   * Starts from the normal form of a term of the current module, or of {@code in MODULE : TERM}.
   *
   * @param name what messages call the text
   */
  public static Unfolding of(Context context, String name, String term) {
    Source source = Source.of(name, "parse\n" + term.replaceFirst("\\s\\.\\s*$", "") + " .", 0);
    Consumer<Diagnostic> problems =
        problem -> {
          if (problem.severity() == Diagnostic.Severity.ERROR) {
            throw new Mistake(problem);
          }
          context.report(problem);
        };
    Splitter splitter =
        new Splitter(
            new Lexer(source, context.catalog().names(), problems, none -> {}),
            word -> Shape.TERMS,
            problems);
    if (!(splitter.next() instanceof Command command) || splitter.next() != null) {
      throw new Mistake("expected one term to start from");
    }
    Input input = new Input(command, context);
    Unfolding graph = new Unfolding(context, input.module());
    graph.states.add(graph.rewriter().reducer().evaluate(input.term()));
    return graph;
  }

  /** Starts where the last search did, and numbers states as it did. Null if there is none. */
  public static @Nullable Unfolding ofLastSearch(Context context) {
    LastSearch last = context.states().get(LastSearch.KEY);
    if (last == null) {
      return null;
    }
    StateGraph found = last.search().graph();
    Unfolding graph = new Unfolding(context, last.module());
    for (int i = 0; i < Math.min(found.size(), COPIED_STATES); i++) {
      graph.states.add(found.state(i));
    }
    graph.unusedNumbers = found.size() - graph.states.size();
    return graph;
  }

  public String moduleName() {
    return module.name();
  }

  public Printer printer() {
    return context.settings().printer(module.syntax());
  }

  public Term state(int number) {
    return states.state(index(number));
  }

  private int index(int number) {
    int index = number < COPIED_STATES ? number : number - unusedNumbers;
    if (index < Math.min(number, COPIED_STATES) || index < 0 || index >= states.size()) {
      throw new Mistake("the graph has no state " + number);
    }
    return index;
  }

  public Statement rule(int number) {
    if (number < 0 || number >= rules.size()) {
      throw new Mistake("the graph has no rule " + number);
    }
    return rules.get(number);
  }

  /** Offers at most {@code limit} steps from a state, each once. Returns whether that is all. */
  public boolean unfold(int state, int limit, Consumer<Step> sink) {
    Set<Step> offered = new HashSet<>();
    long[] derivations = {(long) limit * DERIVATIONS_PER_STEP};
    return !states
        .steps(index(state), rewriter())
        .offer(
            (rule, next, arrival) -> {
              Step step = new Step(number(next), number(rule));
              if (offered.add(step) && offered.size() <= limit) {
                sink.accept(step);
              }
              return offered.size() > limit || --derivations[0] <= 0;
            });
  }

  /** The derivation of a step that {@link #unfold} offered. */
  public Proof proof(int state, Step step) {
    Proof proof =
        new Prover(rewriter()).step(state(state), state(step.target()), rule(step.rule()));
    if (proof == null) {
      throw new Mistake("the step to state " + step.target() + " cannot be derived again");
    }
    return proof;
  }

  private Rewriter rewriter() {
    context.program(module).discardStaleCode();
    Rewriter rewriter = context.silentRewriter(module);
    context.watch(rewriter.reducer());
    return rewriter;
  }

  private int number(int index) {
    return index < COPIED_STATES ? index : index + unusedNumbers;
  }

  private int number(Statement rule) {
    if (!rules.contains(rule)) {
      rules.add(rule);
    }
    return rules.indexOf(rule);
  }
}
