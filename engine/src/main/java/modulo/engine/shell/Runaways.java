package modulo.engine.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import modulo.engine.reduce.Program;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.spi.Key;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/** Clears up after a command that was stopped or ran out of room, and says what happened. */
final class Runaways {
  private static final int MAX_NAMED = 12;
  private static final int RESERVE_BYTES = 1 << 16;

  private final Workspace workspace;

  /** Is given up when the heap is full, so that there is room to begin clearing up. */
  @SuppressWarnings("UnusedVariable")
  private byte[] reserve = new byte[RESERVE_BYTES];

  private final byte[] spent = new byte[0];

  Runaways(Workspace workspace) {
    this.workspace = workspace;
  }

  Diagnostic stopped(Word place, RuntimeException stop) {
    if (workspace.activity.isStarved()) {
      return exhausted(place);
    }
    String reason =
        requireNonNullElse(workspace.cancellation().reason(), String.valueOf(stop.getMessage()));
    boolean requested = workspace.cancellation().reason() != null;
    Progress progress = abandon();
    Diagnostic error =
        Diagnostic.error(place, reason + (requested ? after(progress) : "")).coded(Code.STOPPED);
    return requested ? withSuspects(error) : error;
  }

  Diagnostic overflowed(Word place, StackOverflowError overflow) {
    abandon();
    List<String> cycle = workspace.cancellation().recursion().cycle(overflow);
    String names =
        cycle.stream()
            .limit(MAX_NAMED)
            .map(name -> "`" + Names.unescape(name) + "`")
            .collect(Collectors.joining(", "));
    String more = cycle.size() > MAX_NAMED ? " and " + (cycle.size() - MAX_NAMED) + " more" : "";
    String culprits =
        switch (cycle.size()) {
          case 0 -> "";
          case 1 -> ": " + names + " keeps calling itself";
          default -> ": " + names + more + " keep calling each other";
        };
    return Diagnostic.error(
            place,
            "the recursion is too deep for the stack" + culprits,
            "look for a missing base case, or a condition that needs its own result",
            "if the recursion does end, give it more room, as with `--stack 4096` (megabytes)")
        .coded(Code.STOPPED);
  }

  Diagnostic exhausted(Word place) {
    reserve = spent;
    Progress progress = abandon();
    workspace.forEachProgram(Program::clearMemo);
    workspace.close(Key.Lifetime.CACHE);
    workspace.catalog().shelf().clear();
    reserve = new byte[RESERVE_BYTES];
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return withSuspects(
        Diagnostic.error(
                place,
                "out of memory" + after(progress),
                "the heap holds "
                    + megabytes
                    + " MB; give it more, as with MODULO_OPTS=-Xmx"
                    + (megabytes * 2 / 1024 + 1)
                    + "g")
            .coded(Code.STOPPED));
  }

  private Diagnostic withSuspects(Diagnostic error) {
    return Suspects.name(
        error, workspace.cancellation().samples().latest(), workspace.catalog()::isInPrelude);
  }

  private static String after(@Nullable Progress progress) {
    return progress == null || progress.rewrites() == 0 ? "" : " after " + progress.counts();
  }

  private @Nullable Progress abandon() {

    Progress progress = workspace.activity.progress();
    workspace.activity.end();
    workspace.close(Key.Lifetime.RUN);
    // Some compiled code may be half loaded.
    workspace.forEachProgram(Program::discardCode);
    return progress;
  }
}
