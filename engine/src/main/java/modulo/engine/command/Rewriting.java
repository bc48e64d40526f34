package modulo.engine.command;

import java.util.List;
import modulo.engine.print.Printer;
import modulo.engine.rewrite.FairRun;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.rewrite.Run;
import modulo.engine.rewrite.Turns;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Key;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.States;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands that take one term to another: parse, reduce, rewrite, frewrite and continue. */
final class Rewriting {
  static final Verb REDUCE =
      new Verb(
          List.of("reduce", "red"),
          Shape.TERMS,
          new Help(
              "simplify a term with the equations",
              """
      reduce [in MODULE :] TERM .
      Applies equations and memberships until none applies. Short form: red.
        red in NAT : 2 ^ 10 .
      """),
          Rewriting::reduce);

  static final Verb REWRITE =
      new Verb(
          List.of("rewrite", "rew"),
          Shape.TERMS.withBounds(1),
          new Help(
              "apply rules, from the top down",
              """
      rewrite [N] [in MODULE :] TERM .
      Applies at most N rules, each at the topmost position where one applies. The bound is optional, and
      is written with its brackets. Short form: rew.
        rew [10] jug(0) .
      """),
          Rewriting::rewrite);

  static final Verb FREWRITE =
      new Verb(
          List.of("frewrite", "frew"),
          Shape.TERMS.withBounds(2),
          new Help(
              "apply rules, fairly to all positions",
              """
      frewrite [N, K] [in MODULE :] TERM .
      Makes passes from the leaves up, with at most K rules at each position and N in all. The bounds are
      optional. Short form: frew.
      """),
          Rewriting::rewriteFairly);

  static final Verb CONTINUE =
      new Verb(
          List.of("continue", "cont"),
          Shape.WORDS,
          new Help(
              "take up the last bounded command",
              """
      continue [N] .
      Goes on for N more steps or solutions, or to the end. Short form: cont.
      """),
          Rewriting::resume);

  static final Verb PARSE =
      new Verb(
          List.of("parse"),
          Shape.TERMS,
          new Help(
              "show how a term is read",
              """
      parse [in MODULE :] TERM .
      Prints the term, and its sort by the declarations alone.
      """),
          Rewriting::parse);

  private record Parsed(Term term, Printer printer) implements Result {
    @Override
    public String type() {
      return "parse";
    }

    @Override
    public void write(Page page) {
      page.text(term.sort() + ": ").line(printer.print(term));
    }

    @Override
    public void describe(Fields fields) {
      fields.put(
          "term", new Fields().put("text", printer.print(term)).put("sort", term.sort().name()));
    }
  }

  private static final Key<Turns> TURNS = new Key<>(Turns.class);

  private Rewriting() {}

  private static Verb.Action parse(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> context.emit(new Parsed(term, input.printer()));
  }

  private static Verb.Action reduce(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      show(job, start(job, "reduce", term));
    };
  }

  private static Verb.Action rewrite(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      advance(job, Run.topDown(rewriter(job), start(job, "rewrite", term)), input.limit());
    };
  }

  private static Verb.Action rewriteFairly(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      Run run = new FairRun(rewriter(job), start(job, "frewrite", term), input.secondBound(1));
      advance(job, run, input.limit());
    };
  }

  private static Verb.Action resume(Command command, Scope scope) {
    List<Word> words = command.words();
    if (words.size() > 1) {
      throw new Mistake(words.get(1), "`continue` takes one number, or none");
    }
    long limit = Input.number(words.isEmpty() ? null : words.get(0), Input.UNBOUNDED);
    return context -> {
      Job.Continuation more = context.states().get(Job.CONTINUATION);
      if (more == null) {
        throw new Mistake(
            command.keyword(),
            "there is nothing to continue",
            "`continue` follows a command that stopped at its bound");
      }
      more.resume(limit);
    };
  }

  /** After {@code set clear rules off}, rules and counters go on from the module's last run. */
  private static Rewriter rewriter(Job job) {
    States states = job.context().states(job.input().module());
    if (job.context().settings().isOn("clear rules")) {
      states.put(TURNS, null);
    }
    job.rewriter().takeOver(states.obtain(TURNS, Turns::new));
    return job.rewriter();
  }

  private static Term start(Job job, String name, Term term) {
    job.begin(name, printer -> printer.print(Written.grouped(term)));
    return job.reducer().evaluate(term);
  }

  private static void advance(Job job, Run run, long limit) {
    show(job, run.advance(limit));
    job.allowContinuing(more -> advance(job, run, more));
  }

  private static void show(Job job, Term result) {
    SortlessResult.report(job, result);
    job.emit(new Value(result, job.effort(), job.printer()));
  }
}
