package modulo.engine.spi;

import java.util.function.Function;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** One command that computes in a module: its rewriter, its clock, and how it can be continued. */
public final class Job {
  /** Takes a command up again, for so many more steps or solutions. */
  public interface Continuation {
    void resume(long limit);
  }

  /** What {@code continue} does. */
  public static final Key<Continuation> CONTINUATION =
      new Key<>(Continuation.class, Key.Lifetime.RUN);

  private final Input input;
  private final Context context;
  private final Rewriter rewriter;
  private long startTime;
  private long startCount;

  public Job(Input input, Context context) {
    this.input = input;
    this.context = context;
    Review review = input.needsReview(context) ? context.offered(Review.POINT, Review.NAME) : null;
    if (review != null) {
      review.review(input, context);
    }
    if (context.settings().isOn("clear memo")) {
      context.program(input.module()).clearMemo();
    }
    Tracing tracing = context.offered(Tracing.POINT, Tracing.NAME);
    if (tracing != null) {
      tracing.begin(context);
    }
    rewriter = context.rewriter(input.module(), input::printer);
  }

  public Input input() {
    return input;
  }

  public Context context() {
    return context;
  }

  public Rewriter rewriter() {
    return rewriter;
  }

  public Reducer reducer() {
    return rewriter.reducer();
  }

  public Printer printer() {
    return input.printer((module, term) -> context.silentRewriter(module).reducer().sorted(term));
  }

  /** Ends the last run, shows the command as it was understood, and starts the clock. */
  public void begin(String name, Function<Printer, String> body) {
    context.states().close(Key.Lifetime.RUN);
    if (context.settings().isOn("show command")) {
      Word first = input.command().firstBound();
      Word second = input.command().secondBound();
      String bounds =
          first == null && second == null
              ? ""
              : " [" + (first == null ? "" : first) + (second == null ? "" : ", " + second) + "]";
      emit(
          new Result.Echo(
              name + bounds + " in " + input.module() + " : " + body.apply(printer()) + " ."));
    }
    restart();
  }

  /** Starts the clock, and leaves the last run as it is. */
  public void restart() {
    context.watch(reducer());
    context.moveTo(input.command().keyword());
    context.program(input.module()).discardStaleCode();
    startTime = System.nanoTime();
    startCount = reducer().rewrites();
  }

  /** Lets {@code continue} take the command up again. */
  public void allowContinuing(Continuation more) {
    context
        .states()
        .put(
            CONTINUATION,
            limit -> {
              context.states().put(CONTINUATION, null);
              restart();
              more.resume(limit);
            });
  }

  /** Null after {@code set show stats off}. */
  public @Nullable Effort effort() {
    Settings settings = context.settings();
    return settings.isOn("show stats")
        ? new Effort(
            reducer().rewrites() - startCount,
            System.nanoTime() - startTime,
            settings.isOn("show timing"))
        : null;
  }

  public void emit(Result result) {
    context.emit(result);
  }
}
