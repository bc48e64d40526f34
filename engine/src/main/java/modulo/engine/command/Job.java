package modulo.engine.command;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.PremiseTable;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** One command that computes in a module: its parser, its printer, its rewriter and its clock. */
final class Job {
  static final long UNBOUNDED = Long.MAX_VALUE;

  final Workspace workspace;
  final Command command;
  final Module module;
  final Rewriter rewriter;
  final Reducer reducer;
  private final Program program;
  private long startTime;
  private long startCount;

  Job(Workspace workspace, Command command) {
    this.workspace = workspace;
    this.command = command;
    module = workspace.module(command.module(), command.keyword());
    program = workspace.program(module);
    Settings settings = workspace.settings;
    if (settings.isOn("clear memo")) {
      program.clearMemo();
    }
    if (settings.isOn("profile") && settings.isOn("clear profile")) {
      workspace.profiles.clear();
    }
    reducer = new Reducer(program, workspace.cancellation, workspace.tracer(module, this::printer));
    rewriter = PremiseTable.rewriter(reducer);
  }

  Printer printer() {
    Printer own = workspace.settings.printer(module.syntax());
    Word name = command.down();
    if (name == null) {
      return own;
    }
    Module quoted = workspace.catalog.module(name);
    Quotation quotation = workspace.catalog.quotation(module.signature());
    if (quotation == null) {
      throw new Mistake(
          name, "`down` needs a module that imports META-LEVEL, and `" + module + "` does not");
    }
    return own.embedding(
        workspace.settings.printer(quoted.syntax()), term -> quotation.down(quoted, term));
  }

  Term term() {
    return parsed(
        () -> module.syntax().term(command.words(), command.end(), workspace.listener::diagnostic));
  }

  Phrase phrase(Form form) {
    return parsed(
        () ->
            module
                .syntax()
                .phrase(form, command.words(), command.end(), workspace.listener::diagnostic));
  }

  /** Blames the declaration, not the command, for a name that a faulty declaration left out. */
  private <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (Mistake mistake) {
      Word word = mistake.diagnostic().place();
      throw word != null && mistake.isUnknownName() && module.hasDropped(word.text())
          ? new Mistake(word, "`" + word + "` cannot be used, since its declaration has a mistake")
          : mistake;
    }
  }

  /** Parses a pattern, a subject and a condition, whose variables the pattern must bind. */
  Phrase query(Form form) {
    Phrase phrase = phrase(form);
    Variable unbound =
        Statement.unbound(
            (form == Form.MATCH ? phrase.left() : phrase.rightTerm()).variables(),
            phrase.condition(),
            null);
    if (unbound != null) {
      throw new Mistake(
          Word.find(command.words(), unbound.name(), command.keyword()),
          "nothing binds the variable `" + unbound.name() + "` before the condition uses it");
    }
    return phrase;
  }

  static long bound(@Nullable Word word, long otherwise) {
    if (word != null && !Sentence.isNumber(word.text())) {
      throw new Mistake(word, "expected a number, but found `" + word + "`");
    }
    return word == null
        ? otherwise
        : new BigInteger(word.text()).min(BigInteger.valueOf(UNBOUNDED)).longValue();
  }

  /** Ends the last run, shows the command as it was understood, and starts the clock. */
  void begin(String name, Function<Printer, String> body) {
    workspace.continuation = null;
    workspace.lastSearch = null;
    workspace.satisfied = null;
    if (workspace.settings.isOn("show command")) {
      Word first = command.firstBound();
      Word second = command.secondBound();
      String bounds =
          first == null && second == null
              ? ""
              : " [" + (first == null ? "" : first) + (second == null ? "" : ", " + second) + "]";
      emit(new Result.Echo(name + bounds + " in " + module + " : " + body.apply(printer()) + " ."));
    }
    restart();
  }

  /** The text of a condition that follows a pattern. */
  static String suchThat(Phrase phrase, Printer printer) {
    return phrase.condition().isEmpty() ? "" : " such that " + printer.print(phrase.condition());
  }

  void restart() {
    workspace.activity.watch(reducer);
    workspace.place = command.keyword();
    workspace.warned.clear();
    program.discardStaleCode();
    startTime = System.nanoTime();
    startCount = reducer.rewrites();
  }

  /** Lets {@code continue} take the command up again. */
  void allowContinuing(Consumer<Long> more) {
    workspace.continuation =
        limit -> {
          workspace.continuation = null;
          restart();
          more.accept(limit);
        };
  }

  Result.@Nullable Effort effort() {
    Settings settings = workspace.settings;
    return settings.isOn("show stats")
        ? new Result.Effort(
            reducer.rewrites() - startCount,
            System.nanoTime() - startTime,
            settings.isOn("show timing"))
        : null;
  }

  void emit(Result result) {
    workspace.listener.result(result);
  }
}
