package modulo.cli.workbench;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A workbench that was started as the command starts it. */
public final class Served implements AutoCloseable {
  /** Has a state with endless steps, and a search that never ends. */
  public static final String ENDLESS =
      """
      mod ENDLESS is
        protecting NAT .
        sort State .
        ops count pick : Nat -> State .
        op any : -> State .
        var N : Nat .
        rl [up] : count(N) => count(N + 1) .
        crl [guess] : any => pick(N) if count(0) => count(N) .
      endm
      """;

  private final Thread thread;
  private final URI address;

  public Served(Path folder) {
    CompletableFuture<String> printed = new CompletableFuture<>();
    List<String> words = List.of(folder.toString(), "--no-browser");
    thread = new Thread(() -> Workbench.serve(words, printed::complete));
    thread.setUncaughtExceptionHandler((where, fault) -> printed.completeExceptionally(fault));
    thread.start();
    String text = printed.orTimeout(1, TimeUnit.MINUTES).join();
    address = URI.create(text.replaceFirst("(?s).*(http://\\S+).*", "$1"));
  }

  public URI address() {
    return address;
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
