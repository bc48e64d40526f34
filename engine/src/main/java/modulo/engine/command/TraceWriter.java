package modulo.engine.command;

import java.util.Map;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.reduce.Surroundings;
import modulo.engine.reduce.Tracer;
import modulo.engine.spi.Context;
import modulo.engine.spi.Page;
import modulo.engine.spi.Settings;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** Writes the trace and what {@code print} attributes ask for, and fills the profile. */
final class TraceWriter implements Tracer {
  private static final String STARS = "*********** ";
  private static final int UNTRACED = 0;

  private final Module module;
  private final Settings settings;
  private final Printer printer;
  private final Context context;
  private final boolean tracing;
  private final boolean wantsEveryStep;
  private final Profile profile;
  private final Surroundings surroundings = new Surroundings();

  /**
   * Whether rewrite conditions would be tabled but for this tracer, and the user has yet to hear.
   */
  private boolean tablingLost;

  private int trials;

  TraceWriter(Module module, Printer printer, Context context, Profile profile) {
    settings = context.settings();
    tracing = settings.isOn("trace") && !settings.excluded.contains(module.name());
    wantsEveryStep =
        settings.isOn("trace")
            || settings.isOn("profile")
            || module.theory().statements().stream().anyMatch(TraceWriter::printsWithinSteps)
            || printsInCalls(module);
    tablingLost = context.program(module).tuning().tabling();
    this.module = module;
    this.profile = profile;

    this.printer = printer;
    this.context = context;
  }

  /** Whether a statement may print in the midst of work that is shared or skipped when untraced. */
  private static boolean printsWithinSteps(Statement statement) {
    return statement instanceof Statement.Rule
        ? statement.condition().stream().anyMatch(Conjunct.Rewrite.class::isInstance)
        : statement.annotations().print() != null;
  }

  /** Whether a definition of a strategy has a {@code print} attribute. */
  static boolean printsInCalls(Module module) {
    return module.closure().stream()
        .flatMap(part -> part.strategies().definitions().stream())
        .anyMatch(definition -> definition.annotations().print() != null);
  }

  @Override
  public boolean wantsEveryStep() {
    return wantsEveryStep;
  }

  private boolean selects(String name, @Nullable String label) {
    return tracing
        && (!settings.isOn("trace select")
            || settings.selected.contains(name)
            || (label != null && settings.selected.contains(label)));
  }

  private boolean traces(Statement statement) {
    String type =
        statement instanceof Statement.Rule
            ? "rls"
            : statement instanceof Statement.Equation ? "eqs" : "mbs";
    return tracing
        && settings.isOn("trace " + type)
        && selects(statement.left().symbol().name(), statement.annotations().label());
  }

  private void write(CharSequence text) {
    context.print(text.toString());
  }

  private StringBuilder bindings(StringBuilder text, Map<Variable, @Nullable Term> substitution) {
    if (settings.isOn("trace substitution")) {
      text.append(new Page().substitution(substitution, printer));
    }
    return text;
  }

  @Override
  public int trial(Statement statement, Map<Variable, @Nullable Term> substitution) {
    profile.matched(statement);
    if (!traces(statement)) {
      return UNTRACED;
    }
    write(
        bindings(
            new StringBuilder(
                STARS + "trial #" + ++trials + "\n" + printer.print(statement) + "\n"),
            substitution));
    return trials;
  }

  @Override
  public void trialEnded(int trial, boolean success) {
    if (trial != UNTRACED) {
      write(STARS + (success ? "success #" : "failure #") + trial + "\n");
    }
  }

  @Override
  public void solving(int trial, Conjunct conjunct, boolean again) {
    if (tablingLost && conjunct instanceof Conjunct.Rewrite) {
      tablingLost = false;
      String cause =
          settings.isOn("trace")
              ? "trace"
              : settings.isOn("profile") ? "profile" : "print attribute";
      context.warn(
          "`set "
              + cause
              + " on` turns tabling off: each rewrite condition is solved afresh, and one that meets itself loops");
    }
    profile.note(conjunct, again ? Profile.Event.RETRY : Profile.Event.TRY);
    if (trial != UNTRACED && settings.isOn("trace condition")) {
      write(
          STARS
              + (again ? "re-" : "")
              + "solving condition fragment\n"
              + printer.print(conjunct)
              + "\n");
    }
  }

  @Override
  public void solved(
      int trial, Conjunct conjunct, @Nullable Map<Variable, @Nullable Term> substitution) {
    profile.note(conjunct, substitution == null ? Profile.Event.FAILURE : Profile.Event.SUCCESS);
    if (trial != UNTRACED && settings.isOn("trace condition")) {
      StringBuilder text =
          new StringBuilder(STARS).append(substitution == null ? "failure" : "success");
      text.append(" for condition fragment\n").append(printer.print(conjunct)).append('\n');
      write(substitution == null ? text : bindings(text, substitution));
    }
  }

  @Override
  public void applied(
      Statement statement, Map<Variable, @Nullable Term> substitution, Term subject, Term result) {
    profile.applied(statement);
    print(statement.annotations(), substitution);
    if (!traces(statement)) {
      return;
    }
    boolean membership = statement instanceof Statement.Membership;
    StringBuilder text = new StringBuilder();
    if (settings.isOn("trace body")) {
      text.append(STARS)
          .append(
              membership
                  ? "membership axiom"
                  : statement instanceof Statement.Rule ? "rule" : "equation");
      bindings(text.append('\n').append(printer.print(statement)).append('\n'), substitution);
    } else {
      String label = statement.annotations().label();
      text.append(
              label != null
                  ? label
                  : "(unlabeled "
                      + (membership
                          ? "membership axiom"
                          : statement instanceof Statement.Rule ? "rule" : "equation")
                      + ")")
          .append('\n');
    }
    if (membership) {
      whole(text, "Whole: ", subject);
    }
    if (membership && settings.isOn("trace rewrite")) {
      text.append(subject.sort())
          .append(": ")
          .append(printer.print(subject))
          .append(" becomes ")
          .append(result.sort())
          .append('\n');
    }
    write(membership ? text : step(text, subject, result));
  }

  /** A variable that nothing binds is passed over. */
  private void print(Annotations annotations, Map<Variable, @Nullable Term> substitution) {
    if (annotations.print() == null || !settings.isOn("print attribute")) {
      return;
    }
    StringBuilder text = new StringBuilder();
    for (Annotations.Printed item : annotations.print()) {
      if (item.variable() == null) {
        text.append(TextLiteral.decode(item.text()));
      } else {
        Term value = substitution.get(item.variable());
        text.append(value == null ? "" : printer.print(value));
      }
    }
    write(text.append(settings.isOn("print attribute newline") ? "\n" : ""));
  }

  @Override
  public void called(
      Strategy.Definition definition,
      Strategy.Call call,
      Map<Variable, @Nullable Term> substitution) {
    print(definition.annotations(), substitution);
    String label = definition.annotations().label();
    if (!settings.isOn("trace sds") || !selects(call.name(), label)) {
      return;
    }
    if (!settings.isOn("trace body")) {
      write((label == null ? call.name() + " (unlabeled definition)" : label) + "\n");
      return;
    }
    StrategyPrinter strategies = new StrategyPrinter(printer, module.strategies().names());
    StringBuilder text =
        new StringBuilder(STARS + "strategy call\n" + strategies.print(definition) + "\n");
    if (!call.arguments().isEmpty()) {
      text.append("call term --> ").append(strategies.print(call)).append('\n');
    }
    write(substitution.isEmpty() ? text : bindings(text, substitution));
  }

  @Override
  public void computed(Term subject, Term result, boolean fromMemo) {
    profile.computed(subject.symbol(), fromMemo);
    if (settings.isOn("trace eqs")
        && settings.isOn("trace builtin")
        && selects(subject.symbol().name(), null)) {
      StringBuilder text =
          new StringBuilder(settings.isOn("trace body") ? STARS + "equation\n" : "");
      write(
          step(
              text.append(
                      fromMemo
                          ? "(memo table lookup for symbol "
                          : "(built-in equation for symbol ")
                  .append(subject.symbol())
                  .append(")\n"),
              subject,
              result));
    }
  }

  @Override
  public Surroundings surroundings() {
    return surroundings;
  }

  private StringBuilder step(StringBuilder text, Term subject, Term result) {
    whole(text, "Old: ", subject);
    if (settings.isOn("trace rewrite")) {
      text.append(printer.print(subject))
          .append("\n--->\n")
          .append(printer.print(result))
          .append('\n');
    }
    whole(text, "New: ", result);
    return text;
  }

  private void whole(StringBuilder text, String heading, Term focus) {
    if (settings.isOn("trace whole")) {
      text.append(heading).append(printer.print(surroundings.whole(focus))).append('\n');
    }
  }
}
