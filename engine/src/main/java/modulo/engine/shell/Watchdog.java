package modulo.engine.shell;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;

/**
 * Stops a command that passes its time limit, or that has so nearly filled the heap that the
 * collector does all the running. The JVM can go on like that for minutes before it gives up.
 */
final class Watchdog {
  private static final Duration WINDOW = Duration.ofSeconds(1);
  private static final double FULL = 0.9;
  private static final double THRASHING = 0.85;

  private final Activity activity;
  private volatile @Nullable Duration limit;

  /** The start of the window, and the collector's time until then. */
  private @Nullable Progress opened;

  private long collectedMillis;

  /** Whether the collector cannot be asked, so that only the JVM's own limit ends thrashing. */
  private boolean blind;

  Watchdog(Activity activity) {
    this.activity = activity;
  }

  void setLimit(@Nullable Duration time) {
    limit = time;
  }

  /** Looks at the running command once. */
  void look() {
    Runtime runtime = Runtime.getRuntime();
    boolean crowded = runtime.totalMemory() - runtime.freeMemory() >= runtime.maxMemory() / 2;
    if (!crowded) {
      opened = null;
    }
    // A loop can fill the rest of the heap in less time than a look takes. Each object that the
    // look then made would cost a whole collection.
    activity.setPaused(crowded);
    try {
      Progress now = activity.progress();
      Duration time = limit;
      if (now != null && time != null && now.elapsed().compareTo(time) >= 0) {
        String seconds =
            BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
        activity.stop(now, "timed out at the limit of " + seconds + " s");
      } else if (now != null && crowded && !blind && isThrashing(now)) {
        activity.starve(now);
      }
    } catch (OutOfMemoryError full) {
      // The command is about to meet the same error, and reports it.
      opened = null;
    } catch (ServiceConfigurationError | LinkageError unloadable) {
      // The heap ran out as the management classes were set up, and Java never tries that again.
      blind = true;
    } finally {
      activity.setPaused(false);
    }
  }

  /** The management classes are slow to load, so they wait until the heap is half full. */
  private boolean isThrashing(Progress now) {
    Progress start = opened != null && opened.command() == now.command() ? opened : null;
    long window = start == null ? 0 : now.elapsed().minus(start.elapsed()).toMillis();
    if (start != null && window < WINDOW.toMillis()) {
      return false;
    }
    long before = collectedMillis;
    opened = now;
    collectedMillis = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collectedMillis += collector.getCollectionTime();
    }
    return start != null && collectedMillis - before > THRASHING * window && isFull();
  }

  /** Whether the last collection left the old generation full. Only it has a usage threshold. */
  private static boolean isFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage left = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP
          && pool.isUsageThresholdSupported()
          && left != null
          && left.getMax() > 0
          && left.getUsed() > FULL * left.getMax()) {
        return true;
      }
    }
    return false;
  }
}
