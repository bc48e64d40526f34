package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import modulo.engine.theory.Annotations.Mark;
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

  private static final Set<Mark> ONLY_ON_OTHERS = Set.of(Mark.OWISE, Mark.VARIANT, Mark.NARROWING);

  private final Module module;
  private final Consumer<Diagnostic> problems;

  StatementReader(Module module, Consumer<Diagnostic> problems) {
    this.module = module;
    this.problems = problems;
  }

  Statement read(Declaration.Text text) {
    Statement statement = parse(text);
    if (statement.annotations().marks().isEmpty() && statement.annotations().print() == null) {
      return statement;
    }
    Set<Mark> idle =
        statement instanceof Statement.Equation
            ? Set.of(Mark.NARROWING)
            : statement instanceof Statement.Rule
                ? Set.of(Mark.OWISE, Mark.VARIANT)
                : ONLY_ON_OTHERS;
    warnOfIdleAttributes(
        statement.annotations(), idle, noun(statement), statement.variables(), text);
    return statement;
  }

  private static String noun(Statement statement) {
    return statement instanceof Statement.Equation
        ? "equation"
        : statement instanceof Statement.Rule ? "rule" : "membership";
  }

  private void warnOfIdleAttributes(
      Annotations annotations,
      Set<Mark> idle,
      String noun,
      Set<Variable> variables,
      Declaration.Text text) {
    List<Word> backwards = new ArrayList<>(text.words());
    Collections.reverse(backwards);
    for (Mark mark : Mark.values()) {
      if (annotations.has(mark) && idle.contains(mark)) {
        Word place =
            backwards.stream()
                .filter(word -> mark.spellings().contains(word.text()))
                .findFirst()
                .orElse(text.keyword());
        problems.accept(
            Diagnostic.warning(
                place,
                "`" + place + "` has no effect on this " + noun,
                mark == Mark.NARROWING
                    ? "it is an attribute of rules"
                    : "it is an attribute of equations"));
      }
    }
    for (Annotations.Printed item :
        annotations.print() == null ? List.<Annotations.Printed>of() : annotations.print()) {
      Variable variable = item.variable();
      if (variable != null && !variables.contains(variable)) {
        problems.accept(
            Diagnostic.warning(
                    Word.find(backwards, variable.name(), text.keyword()),
                    "nothing binds the variable `" + variable.name() + "`, so it is not printed")
                .coded(Code.UNBOUND_VARIABLE));
      }
    }
  }

  private Statement parse(Declaration.Text text) {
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
    StatementText parts = StatementText.of(text, form, module.syntax());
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
    Form form = text.keyword().is("sd") ? Form.DEFINITION : Form.CONDITIONAL_DEFINITION;
    StatementText parts = StatementText.of(text, form, syntax);
    Strategy.Definition read =
        syntax.read(form, Strategy.Definition.class, parts.body(), parts.end(), problems);
    if (!parts.annotations().has(Mark.NONEXEC)) {
      new StrategyCheck(module.strategies().names(), parts.body(), text.keyword(), problems)
          .check(read);
    }
    Set<Variable> bound = new HashSet<>();
    read.head().arguments().forEach(pattern -> bound.addAll(pattern.variables()));
    read.condition().stream()
        .map(Conjunct::pattern)
        .filter(Objects::nonNull)
        .forEach(pattern -> bound.addAll(pattern.variables()));
    warnOfIdleAttributes(parts.annotations(), ONLY_ON_OTHERS, "definition", bound, text);
    return new Strategy.Definition(read.head(), read.body(), read.condition(), parts.annotations());
  }

  /** A statement that uses an unbound variable is an error, and is kept as {@code nonexec}. */
  Statement executable(Statement statement, Declaration.Text text) {
    Variable unbound =
        statement.annotations().has(Mark.NONEXEC) ? null : statement.unboundVariable();
    if (unbound == null) {
      IdleEquation.check(statement, text.keyword(), problems);
      return statement;
    }
    problems.accept(
        Diagnostic.error(
                Word.find(text.words(), unbound.name(), text.keyword()),
                "nothing binds the variable `"
                    + unbound.name()
                    + "` before it is used, so this "
                    + noun(statement)
                    + " will not be applied",
                "it must occur in the left-hand side, or in the pattern of an earlier `:=` or `=>` condition")
            .coded(Code.UNBOUND_VARIABLE));
    return statement.with(statement.annotations().with(Mark.NONEXEC));
  }
}
