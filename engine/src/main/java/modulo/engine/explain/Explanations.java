package modulo.engine.explain;

import java.util.List;
import modulo.engine.command.LastSearch;
import modulo.engine.print.Printer;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Page;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands {@code why} and {@code show proof}. */
public final class Explanations implements Plugin {
  private static final Help WHY =
      new Help(
          "say why a term is stuck",
          """
      why [in MODULE :] TERM .
      For each equation and rule of the term's operator, shows the subterm that did not match or the
      condition that failed, with the bindings.
      """);
  private static final Help PROOF =
      Help.unlisted(
          """
      show proof N .            the derivation of the step that led to state N, as a tree of rules
      """);

  private record Explanation(List<Outline> outlines) implements Result {
    @Override
    public String type() {
      return "explanation";
    }

    @Override
    public void write(Page page) {
      outlines.forEach(outline -> page.text(outline.render()));
    }

    @Override
    public void describe(Fields fields) {
      fields.list("reasons", outlines, Explanation::fields);
    }

    private static Fields fields(Outline outline) {
      return new Fields()
          .put("text", outline.text())
          .list("details", outline.details(), Explanation::fields);
    }
  }

  private record Derivation(Proof proof, Printer printer) implements Result {
    @Override
    public String type() {
      return "proof";
    }

    @Override
    public void write(Page page) {
      page.text(proof.outline(printer).render());
    }

    @Override
    public void describe(Fields fields) {
      fields.put("proof", fields(proof));
    }

    private Fields fields(Proof part) {
      return new Fields()
          .rule(part.rule(), printer)
          .term("from", part.from(), printer)
          .term("to", part.to(), printer)
          .list("premises", part.premises(), this::fields);
    }
  }

  @Override
  public void install(Registry registry) {
    registry.verb(
        new Verb(List.of("why"), Shape.TERMS, WHY.after("smt-search"), Explanations::why));
    registry.verb(
        new Verb(
            List.of("show proof"), Shape.WORDS, PROOF.after("show path"), Explanations::showProof));
  }

  private static Verb.Action why(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      job.begin("why", printer -> printer.print(Written.grouped(term)));
      Why why = new Why(job.reducer(), job.printer());
      job.emit(new Explanation(why.explain(job.reducer().evaluate(term))));
    };
  }

  private static Verb.Action showProof(Command command, Scope scope) {
    if (command.words().size() != 1) {
      throw new Mistake(
          command.name(), "expected `show proof N`, for a state N of the last search");
    }
    Input.number(command.word(0), 0);
    return context ->
        context.emit(
            new Derivation(
                proof(command.word(0), context), LastSearch.of(context).printer(context)));
  }

  /** The derivation of the step by which the last search first reached a state. */
  public static Proof proof(Word state, Context context) {
    LastSearch search = LastSearch.of(context);
    List<StateGraph.Stop> path = search.path(state);
    if (path.size() == 1) {
      throw new Mistake(state, "no step led to state 0: the search starts there");
    }
    StateGraph.Stop last = path.get(path.size() - 1);
    Proof proof =
        new Prover(context.silentRewriter(search.module()))
            .step(path.get(path.size() - 2).term(), last.term(), last.rule());
    if (proof == null) {
      throw new Mistake(state, "the step to state " + state + " cannot be derived again");
    }
    return proof;
  }
}
