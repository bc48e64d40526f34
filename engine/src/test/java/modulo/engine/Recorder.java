package modulo.engine;

import java.nio.file.Path;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;

/** Keeps what a session prints and reports, in order, less what varies between runs and tiers. */
public final class Recorder implements Listener {
  private final StringBuilder text = new StringBuilder();
  private final boolean brief;

  /** A brief record, as the manual shows it, has no echoes, state counts or blank lines. */
  public Recorder(boolean brief) {
    this.brief = brief;
  }

  public Shell session(Tier tier, Path folder) {
    return Fixtures.shell(Tuning.of(tier), folder, this);
  }

  @Override
  public void result(Result result) {
    text.append(brief && result instanceof Result.Echo ? "" : Page.of(result));
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    text.append(diagnostic.render());
  }

  /** What has been recorded since the last call. */
  public String take() {
    String stable =
        text.toString().replaceAll("(?m)^(rewrites: |Decision time: ).*\n|  rewrites: .*", "");
    text.setLength(0);
    return brief ? stable.replaceAll("(?m)^(states: .*)?\n", "") : stable;
  }
}
