package modulo.cli.workbench;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Map;
import modulo.cli.workbench.Refusal.Reason;
import modulo.engine.explain.Unfolding;
import modulo.engine.source.Mistake;
import org.jspecify.annotations.Nullable;

/** The routes of the page. They are private to it, and each takes and gives one JSON object. */
final class Server implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** JSON spells a character in at most six bytes. */
  private static final long REQUEST_BYTES = 7L * Folder.FILE_BYTES;

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  /** Each route reads the fields that it needs. */
  private record Request(
      @Nullable String name,
      @Nullable String text,
      @Nullable String version,
      boolean utf8,
      long from,
      int graph,
      int state,
      int limit,
      int target,
      int rule) {}

  private interface Route {
    Object answer(Request request) throws IOException, InterruptedException;
  }

  private final Gson gson = new Gson();
  private final Gate gate = new Gate();
  private final Examples examples = new Examples();
  private final Folder folder;
  private final Jobs runner;
  private final Javalin javalin;

  /** Starts to listen. Port 0 stands for any that is free. */
  Server(Folder folder, int port) {
    this.folder = folder;
    runner = new Jobs(folder);
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.http.maxRequestSize = REQUEST_BYTES;
              install(config.routes);
            });
    try {
      javalin.start(LOOPBACK, port);
    } catch (JavalinException e) {
      throw new Mistake(
          null,
          "cannot listen on port " + port + ": it is taken or not allowed",
          "without `--port`, a free one is chosen");
    }
  }

  String address() {
    return "http://" + LOOPBACK + ":" + javalin.port() + "/" + gate.token() + "/";
  }

  @Override
  public void close() {
    runner.stop();
    javalin.stop();
  }

  private Map<String, Route> routes() {
    return Map.ofEntries(
        Map.entry("files", request -> folder.list()),
        Map.entry("examples", request -> examples.list()),
        Map.entry("example", request -> folder.read(examples.copy(given(request.name()), folder))),
        Map.entry("open", request -> folder.read(given(request.name()))),
        Map.entry(
            "save",
            request ->
                folder.save(
                    given(request.name()),
                    given(request.text()),
                    request.version(),
                    request.utf8())),
        Map.entry("check", this::check),
        Map.entry("load", request -> runner.load(given(request.name()))),
        Map.entry("command", request -> runner.command(given(request.text()))),
        Map.entry("explore", request -> runner.explore(given(request.text()))),
        Map.entry(
            "unfold", request -> runner.unfold(request.graph(), request.state(), request.limit())),
        Map.entry(
            "prove",
            request ->
                runner.prove(
                    request.graph(),
                    request.state(),
                    new Unfolding.Step(request.target(), request.rule()))),
        Map.entry("poll", request -> runner.poll(request.from())),
        Map.entry("stop", request -> runner.stop()));
  }

  private List<Problem> check(Request request) throws IOException {
    String name = given(request.name());
    String text = request.text();
    return text == null ? Problems.ofFile(folder, name) : Problems.ofText(folder, name, text);
  }

  private void install(RoutesConfig config) {
    config.before(gate::admit);
    config.get("/{token}", Server::index);
    config.get("/{token}/<file>", context -> resource(context, context.pathParam("file")));
    routes()
        .forEach(
            (name, route) ->
                config.post(
                    "/{token}/api/" + name,
                    context -> {
                      Request request = given(gson.fromJson(context.body(), Request.class));
                      context.contentType("application/json; charset=utf-8");
                      context.result(gson.toJson(route.answer(request)));
                    }));
    config.exception(
        Exception.class,
        (fault, context) -> {
          Refusal refusal = refusal(fault);
          context.status(refusal.reason.status).contentType("text/plain; charset=utf-8");
          context.result(String.valueOf(refusal.getMessage()));
        });
  }

  private static Refusal refusal(Exception fault) {
    if (fault instanceof Refusal refusal) {
      return refusal;
    }
    if (fault instanceof JsonParseException) {
      return new Refusal(Reason.MALFORMED, "the request is not the JSON that was expected");
    }
    if (fault instanceof AccessDeniedException denied) {
      return new Refusal(Reason.FORBIDDEN, "permission is denied for " + denied.getFile());
    }
    return new Refusal(
        Reason.FAILED,
        fault instanceof IOException
            ? "cannot read or write: " + fault.getMessage()
            : "internal error: " + fault);
  }

  private static <T> T given(@Nullable T field) {
    if (field == null) {
      throw new Refusal(Reason.MALFORMED, "the request lacks a field");
    }
    return field;
  }

  /** The page's links are relative, so its address must end in a slash. */
  private static void index(Context context) throws IOException {
    if (context.path().endsWith("/")) {
      resource(context, "index.html");
    } else {
      context.redirect(context.path() + "/");
    }
  }

  private static void resource(Context context, String file) throws IOException {
    String type = TYPES.get(file.substring(file.lastIndexOf('.') + 1));
    boolean plain = type != null && file.matches("([a-z]+/)*[a-z]+(\\.[a-z]+)+");
    try (InputStream stream = plain ? Server.class.getResourceAsStream("page/" + file) : null) {
      if (stream == null) {
        throw new Refusal(Reason.MISSING, "the page has no such file");
      }
      context.contentType(type + "; charset=utf-8").result(stream.readAllBytes());
    }
  }
}
