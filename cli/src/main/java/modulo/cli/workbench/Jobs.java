package modulo.cli.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import modulo.cli.workbench.Refusal.Reason;
import modulo.engine.command.Exhausted;
import modulo.engine.command.Searching;
import modulo.engine.explain.Unfolding;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Progress;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import org.jspecify.annotations.Nullable;

/**
 * The workbench's session, which does one job at a time on a thread of its own. A request starts a
 * job and gets its number; the page then polls for its output, its progress and its answer.
 */
final class Jobs implements Listener {
  private static final long POLL_MILLIS = 200;
  private static final String GRAPH = "<graph>";

  /** What a job gives besides output. The steps that were found outlast a stop. */
  static final class Answer {
    final int job;
    final List<ShownGraph.Step> steps = new ArrayList<>();
    boolean complete;
    ShownGraph.@Nullable Start start;
    ShownGraph.@Nullable Inference proof;

    Answer(int job) {
      this.job = job;
    }
  }

  /** The answer is that of the last job, and null while one runs. */
  record Status(boolean busy, String progress, Output.Tail output, @Nullable Answer answer) {}

  private final Folder folder;
  private final Output output = new Output();
  private volatile Shell shell;
  private volatile boolean stopping;
  private @Nullable Thread worker;
  private Answer answer = new Answer(0);

  // Only the running job touches these.
  private final Set<Integer> solutions = new HashSet<>();
  private boolean searched;
  private boolean failed;
  private volatile @Nullable ShownGraph graph;

  Jobs(Folder folder) {
    this.folder = folder;
    shell = folder.shell(this);
  }

  /** Runs a file. The graph of an SCCP+E program starts at its first state. */
  int load(String name) throws IOException {
    folder.resolve(name);
    return start(
        job -> {
          output.add("typed", "run " + name + "\n", null);
          shell.load(name);
          if (name.toLowerCase(Locale.ROOT).endsWith(".sccp") && !failed) {
            explore("start", job);
          }
        });
  }

  int command(String text) {
    Iterator<String> lines = text.lines().iterator();
    Source source =
        new Source(
            "<command>", fresh -> lines.hasNext() && !(fresh && stopping) ? lines.next() : null);
    return start(
        job -> {
          output.add("typed", text + "\n", null);
          shell.run(source);
        });
  }

  int explore(String term) {
    return start(job -> explore(term, job));
  }

  int unfold(int graphNumber, int state, int limit) {
    ShownGraph shown = graph(graphNumber);
    return start(
        job ->
            shell.perform(
                GRAPH, context -> job.complete = shown.unfold(state, limit, job.steps::add)));
  }

  int prove(int graphNumber, int state, Unfolding.Step step) {
    ShownGraph shown = graph(graphNumber);
    return start(job -> shell.perform(GRAPH, context -> job.proof = shown.prove(state, step)));
  }

  /** Stops the job, with the rest of its file or text. Returns whether a command was running. */
  synchronized boolean stop() {
    stopping = true;
    shell.skipFiles();
    return shell.cancel("stopped");
  }

  /** Waits a moment for the job to end. */
  Status poll(long from) throws InterruptedException {
    Thread awaited = running();
    if (awaited != null) {
      awaited.join(POLL_MILLIS);
    }
    synchronized (this) {
      boolean busy = running() != null;
      if (busy && stopping) {
        // A stop that fell between two commands has reached neither.
        stop();
      }
      Progress now = shell.progress();
      String progress = now == null ? "" : now.elapsed().toSeconds() + " s, " + now.counts();
      return new Status(busy, progress, output.from(from), busy ? null : answer);
    }
  }

  @Override
  public void result(Result result) {
    if (result instanceof Searching.Found solution) {
      searched = true;
      if (solution.number() == 1) {
        solutions.clear();
      }
      if (solution.state() < Unfolding.COPIED_STATES) {
        solutions.add(solution.state());
      }
    } else if (result instanceof Exhausted end) {
      searched = true;
      if (end.solutions() == 0) {
        solutions.clear();
      }
    }
    if (result instanceof Result.Echo echo) {
      output.add("echo", echo.command() + "\n", null);
    } else {
      output.add("result", Page.of(result), null);
    }
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    failed |= diagnostic.severity() == Diagnostic.Severity.ERROR;
    Problem problem = Problem.of(diagnostic);
    output.add(problem.severity(), diagnostic.render(), problem);
  }

  private synchronized @Nullable Thread running() {
    return worker != null && worker.isAlive() ? worker : null;
  }

  private synchronized int start(Consumer<Answer> work) {
    if (running() != null) {
      throw new Refusal(Reason.CONFLICT, "a command is still running: wait for it, or stop it");
    }
    Answer job = new Answer(answer.job + 1);
    answer = job;
    stopping = false;
    worker = new Thread(() -> run(work, job), "modulo-workbench");
    worker.setDaemon(true);
    worker.start();
    return job.job;
  }

  private void run(Consumer<Answer> work, Answer job) {
    searched = false;
    failed = false;
    try {
      work.accept(job);
      if (shell.hasQuit()) {
        graph = null;
        shell.close();
        shell = folder.shell(this);
        output.add("note", "The session has ended, and a new one has begun.\n", null);
      } else if (searched) {
        shell.perform(GRAPH, context -> show(Unfolding.ofLastSearch(context), solutions, job));
      }
    } catch (RuntimeException | LinkageError fault) {
      diagnostic(Diagnostic.error(null, "internal error: " + fault));
    }
  }

  private void explore(String term, Answer job) {
    shell.perform(GRAPH, context -> show(Unfolding.of(context, GRAPH, term), Set.of(), job));
  }

  private void show(@Nullable Unfolding unfolding, Set<Integer> marked, Answer job) {
    if (unfolding != null) {
      ShownGraph fresh = new ShownGraph(job.job, unfolding, marked);
      job.start = fresh.start();
      graph = fresh;
    }
  }

  private ShownGraph graph(int number) {
    ShownGraph shown = graph;
    if (shown == null || shown.number != number) {
      throw new Refusal(Reason.CONFLICT, "this graph is no longer the session's: start it again");
    }
    return shown;
  }
}
