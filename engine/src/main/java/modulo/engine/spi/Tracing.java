package modulo.engine.spi;

import java.util.function.Supplier;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Tracer;
import org.jspecify.annotations.Nullable;

/** The feature that follows the steps of all rewriters. It is offered under {@link #NAME}. */
public interface Tracing {
  Key<Tracing> POINT = new Key<>(Tracing.class);
  String NAME = "trace";

  /** A command is about to compute. */
  void begin(Context context);

  /** What the settings ask to be told of the work in a module, if anything. */
  @Nullable Tracer tracer(Module module, Supplier<Printer> printer, Context context);
}
