package modulo.engine;

import java.nio.file.Path;
import java.util.List;
import modulo.engine.command.Listener;
import modulo.engine.command.Result;
import modulo.engine.command.Transcript;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.source.Diagnostic;

/** Keeps what a session prints and reports, in order, less what varies between runs and tiers. */
public final class Recorder implements Listener {
  private final StringBuilder text = new StringBuilder();
  private final boolean brief;

  /** A brief record, as the manual shows it, has no echoes, state counts or blank lines. */
  public Recorder(boolean brief) {
    this.brief = brief;
  }

  public Session session(Tier tier, Path folder) {
    return new Session(new Session.Options(true, Tuning.of(tier), folder, List.of(), 0), this);
  }

  @Override
  public void result(Result result) {
    text.append(brief && result instanceof Result.Echo ? "" : Transcript.render(result));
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
