package modulo.engine.command;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Tracer;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Key;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Settings;
import modulo.engine.spi.Tracing;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import org.jspecify.annotations.Nullable;

/** Tracers and profiles the work of rewriters as the settings ask, and shows the profiles. */
final class Tracers implements Tracing {
  static final Verb PROFILE =
      new Verb(
          List.of("show profile"),
          Shape.WORDS,
          Help.unlisted(
              """
      show profile .            how often each statement was used, after `set profile on .`
      """),
          Tracers::showProfile,
          Showing::modules);

  private static final Key<Profiles> PROFILES = new Key<>(Profiles.class);

  private static final class Profiles {
    final Map<Module, Profile> byModule = new WeakHashMap<>();

    static Map<Module, Profile> of(Context context) {
      return context.states().obtain(PROFILES, Profiles::new).byModule;
    }
  }

  @Override
  public void begin(Context context) {
    if (context.settings().isOn("profile") && context.settings().isOn("clear profile")) {
      context.states().put(PROFILES, null);
    }
  }

  @Override
  public @Nullable Tracer tracer(Module module, Supplier<Printer> printer, Context context) {
    Settings settings = context.settings();
    boolean profiled = settings.isOn("profile");
    boolean prints =
        settings.isOn("print attribute")
            && (TraceWriter.printsInCalls(module)
                || module.theory().statements().stream()
                    .anyMatch(statement -> statement.annotations().print() != null));
    if (!profiled && !prints && !settings.isOn("trace")) {
      return null;
    }
    Profile profile =
        profiled
            ? Profiles.of(context).computeIfAbsent(module, unused -> new Profile())
            : new Profile();
    return new TraceWriter(module, printer.get(), context, profile);
  }

  private static Verb.Action showProfile(Command command, Scope scope) {
    Module module = scope.module(Showing.name(command), command.keyword());
    return context -> {
      Profile profile = Profiles.of(context).get(module);
      if (profile == null) {
        context.report(
            Diagnostic.warning(
                command.keyword(),
                "there is no profile of `" + module + "`",
                "`set profile on .` and run a command first"));
      } else {
        context.print(profile.render(module.theory(), context.settings().printer(module.syntax())));
      }
    };
  }
}
