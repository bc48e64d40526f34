package modulo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.pty4j.PtyProcessBuilder;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Modulo in a JVM of its own, which a test types to and waits for. */
final class Child implements AutoCloseable {
  static final String RUNAWAYS =
      Path.of("src/test/resources/modulo/cli/runaways.theory").toAbsolutePath().toString();

  /** Only ends a test that would otherwise hang. */
  private static final long PATIENCE_SECONDS = 60;

  private final Process process;
  private final StringBuilder output = new StringBuilder();
  private int seen;
  private boolean ended;

  private Child(Process process) {
    this.process = process;
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  static List<String> command(String heap, String... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    return command;
  }

  static Child piped(String heap, String... words) throws IOException {
    return piped(command(heap, words));
  }

  /** Starts a JVM that has only these modules of the JDK. */
  static Child withModules(String heap, String modules) throws IOException {
    List<String> command = command(heap);
    command.add(1, "--limit-modules=" + modules);
    return piped(command);
  }

  private static Child piped(List<String> command) throws IOException {
    if (!hearsInterrupts() && hearsInterrupts("env", "--default-signal=INT")) {
      command.addAll(0, List.of("env", "--default-signal=INT"));
    }
    return new Child(new ProcessBuilder(command).redirectErrorStream(true).start());
  }

  /** Whether a piped child can be sent SIGINT. A script's background job inherits it as ignored. */
  static boolean canBeInterrupted() {
    return hearsInterrupts() || hearsInterrupts("env", "--default-signal=INT");
  }

  private static boolean hearsInterrupts(String... prefix) {
    List<String> command = new ArrayList<>(List.of(prefix));
    command.addAll(List.of("sh", "-c", "trap 'exit 7' INT; kill -INT $$; :"));
    try {
      return new ProcessBuilder(command).start().onExit().join().exitValue() == 7;
    } catch (IOException noShell) {
      return false;
    }
  }

  /** Starts on a pseudo-terminal, in a folder that also takes the history. */
  static Child onTerminal(Path folder, Map<String, String> variables, String... words)
      throws IOException {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("PATH", System.getenv("PATH"));
    environment.putIfAbsent("TERM", "xterm");
    environment.put("HOME", folder.toString());
    return new Child(
        new PtyProcessBuilder(command("256m", words).toArray(String[]::new))
            .setEnvironment(environment)
            .setDirectory(folder.toString())
            .setInitialColumns(120)
            .setInitialRows(40)
            .start());
  }

  private void read() {
    char[] buffer = new char[8192];
    try (Reader in = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        add(new String(buffer, 0, count), false);
      }
      add("", true);
    } catch (IOException closed) {
      add("", true);
    }
  }

  private synchronized void add(String text, boolean last) {
    output.append(text);
    ended = last;
    notifyAll();
  }

  Child type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Waits for a match after the last one. */
  synchronized Child expect(String regex) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    Matcher matcher = Pattern.compile(regex).matcher(output);
    while (!matcher.find(seen)) {
      if (ended || System.nanoTime() > deadline) {
        fail("expected " + regex + " in:\n" + output.substring(seen).replace("\033", "^["));
      }
      wait(100);
    }
    seen = matcher.end();
    return this;
  }

  /** Waits for the prompt, and types at it. */
  Child enter(String keys) throws IOException, InterruptedException {
    return expect("\033\\[\\?2004h[^\n]*Modulo> ").type(keys);
  }

  synchronized String output() {
    return output.toString();
  }

  long pid() {
    return process.pid();
  }

  int status() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
