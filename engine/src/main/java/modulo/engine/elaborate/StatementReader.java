package modulo.engine.elaborate;

import java.util.Map;
import java.util.function.Consumer;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.Module;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;

/** Parses and checks the equations, memberships and rules of one module. */
final class StatementReader {
  private static final Map<String, Form> FORMS =
      Map.of(
          "eq",
          Form.EQUATION,
          "ceq",
          Form.CONDITIONAL_EQUATION,
          "cq",
          Form.CONDITIONAL_EQUATION,
          "rl",
          Form.RULE,
          "crl",
          Form.CONDITIONAL_RULE,
          "mb",
          Form.MEMBERSHIP,
          "cmb",
          Form.CONDITIONAL_MEMBERSHIP);

  private final Module module;
  private final Consumer<Diagnostic> problems;

  StatementReader(Module module, Consumer<Diagnostic> problems) {
    this.module = module;
    this.problems = problems;
  }

  Statement read(Declaration.Text text) {
    Word keyword = text.keyword();
    Form form = FORMS.get(keyword.text());
    if (form == null) {
      throw new Mistake(
          keyword,
          "`"
              + keyword
              + "` cannot stand in a module that begins with `"
              + module.type().keyword()
              + "`");
    }
    boolean rule = form == Form.RULE || form == Form.CONDITIONAL_RULE;
    if (rule && !module.type().hasRules()) {
      throw new Mistake(
          keyword,
          "a functional module cannot have rules",
          "write `mod` and `endm` to make it a system module");
    }
    StatementText parts = StatementText.of(text, module.syntax());
    Phrase phrase = module.syntax().phrase(form, parts.body(), parts.end(), problems);
    if (!rule && phrase.condition().stream().anyMatch(Conjunct.Rewrite.class::isInstance)) {
      throw new Mistake(keyword, "only a rule can have a rewrite in its condition");
    }
    Term left = Written.canonical(phrase.left());
    if (phrase.right() instanceof Sort sort) {
      return new Statement.Membership(left, sort, phrase.condition(), parts.annotations());
    }
    Term right = Written.grouped(phrase.rightTerm());
    return rule
        ? new Statement.Rule(left, right, phrase.condition(), parts.annotations())
        : new Statement.Equation(left, right, phrase.condition(), parts.annotations());
  }

  Strategy.Definition definition(Declaration.Text text) {
    Syntax syntax = module.strategies().syntax();
    StatementText parts = StatementText.of(text, syntax);
    Strategy.Definition read =
        syntax.read(
            text.keyword().is("sd") ? Form.DEFINITION : Form.CONDITIONAL_DEFINITION,
            Strategy.Definition.class,
            parts.body(),
            parts.end(),
            problems);
    if (!parts.annotations().has(Annotations.Mark.NONEXEC)) {
      new StrategyCheck(module.strategies().names(), parts.body(), text.keyword(), problems)
          .check(read);
    }
    return new Strategy.Definition(read.head(), read.body(), read.condition(), parts.annotations());
  }

  /** A statement that uses an unbound variable is an error, and is kept as {@code nonexec}. */
  Statement executable(Statement statement, Declaration.Text text) {
    Variable unbound =
        statement.annotations().has(Annotations.Mark.NONEXEC) ? null : statement.unboundVariable();
    if (unbound == null) {
      IdleEquation.check(statement, text.keyword(), problems);
      return statement;
    }
    problems.accept(
        Diagnostic.error(
                Word.find(text.words(), unbound.name(), text.keyword()),
                "nothing binds the variable `" + unbound.name() + "` before it is used",
                "it must occur in the left-hand side, or in the pattern of an earlier `:=` or `=>` condition")
            .coded(Code.UNBOUND_VARIABLE));
    return statement.with(statement.annotations().with(Annotations.Mark.NONEXEC));
  }
}
