package modulo.engine.module;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import modulo.engine.mixfix.Syntax;

/**
 * Bounds the memory of a session's flattened modules. Those that have not been used lately are let
 * go, by the second-chance algorithm, and are flattened again when they are next wanted.
 */
public final class Shelf {
  private static final long MAX_BYTES = 16L << 20;
  private static final int MIN_HELD = 2;

  final BiConsumer<Module, Syntax> refitter;
  private final long budget = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 16);

  /** A module that has been redefined is not kept for being here. */
  private final Deque<WeakReference<Module>> held = new ArrayDeque<>();

  /** {@code refitter} gives the syntax of a module that is flattened again its macros. */
  public Shelf(BiConsumer<Module, Syntax> refitter) {
    this.refitter = refitter;
  }

  /** Takes in a module that is complete but for reading its statements, and returns it. */
  public synchronized Module add(Module module) {
    module.shelf = this;
    held.add(new WeakReference<>(module));
    trim();
    return module;
  }

  synchronized void trim() {
    shrink(budget, MIN_HELD);
  }

  /** Lets go of all that can be made again. */
  public synchronized void clear() {
    shrink(0, 0);
  }

  private void shrink(long allowed, int least) {
    long total = 0;
    for (WeakReference<Module> each : held) {
      Module module = each.get();
      total += module == null ? 0 : module.heldBytes();
    }
    while (held.size() > least && (total > allowed || held.element().refersTo(null))) {
      Module module = held.element().get();
      if (module != null && module.used) {
        module.used = false;
        held.add(held.remove());
      } else {
        if (module != null) {
          total -= module.heldBytes();
          module.release();
        }
        held.remove();
      }
    }
  }
}
