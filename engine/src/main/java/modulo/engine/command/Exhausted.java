package modulo.engine.command;

import modulo.engine.spi.Effort;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import org.jspecify.annotations.Nullable;

/** A search or a strategy has no further solution. One that counts no states gives 0 for them. */
public record Exhausted(long solutions, int states, @Nullable Effort effort) implements Result {
  @Override
  public String type() {
    return "exhausted";
  }

  @Override
  public void write(Page page) {
    page.heading(solutions == 0 ? "No solution." : "No more solutions.").effort(states, effort);
  }

  @Override
  public void describe(Fields fields) {
    fields
        .put("solutions", solutions)
        .put("states", states == 0 ? null : Integer.valueOf(states))
        .stats(effort);
  }
}
