package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import modulo.engine.source.Mistake;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Sort;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;

/** Carries terms and statements from one signature to another that includes it. */
public class Translation {
  private final Signature source;
  private final Signature target;
  private final Symbol[] symbols;

  public Translation(Signature source, Signature target) {
    this.source = source;
    this.target = target;
    symbols = new Symbol[source.symbols().size()];
  }

  /** The name that a sort has in the target. */
  protected String sortName(String name) {
    return name;
  }

  /** The name that an operator has in the target. */
  protected String operatorName(Symbol symbol) {
    return symbol.name();
  }

  /** The label that a statement has in the target. */
  protected String label(String label) {
    return label;
  }

  /** The image of an application whose arguments have been translated. */
  protected Term application(Term original, Term[] arguments) {
    Symbol symbol = symbol(original.symbol());
    return arguments.length == 0
        ? symbol.constant()
        : new Written(symbol, Written.exponent(original), arguments);
  }

  /** The name that a strategy, with arguments of the given kinds, has in the target. */
  protected String strategyName(String name, List<Kind> kinds) {
    return name;
  }

  /** The image of a call whose arguments have been translated. */
  protected Strategy call(Strategy.Call original, List<Term> arguments) {
    return new Strategy.Call(strategyName(original.name(), original.kinds()), arguments);
  }

  public final Sort sort(Sort sort) {
    SortName name = SortName.of(sort);
    return new SortName(sortName(name.name()), name.kind()).in(target);
  }

  private Kind kind(Kind kind) {
    return sort(kind.top()).kind();
  }

  public final Symbol symbol(Symbol symbol) {
    Symbol image = symbols[symbol.index()];
    if (image == null) {
      List<Kind> domain = new ArrayList<>();
      for (Kind kind : symbol.domain()) {
        domain.add(kind(kind));
      }
      image =
          symbol.role().equals(Role.SORT_TEST)
              ? target.sortTest(sort(source.testedSort(symbol)))
              : target.symbol(operatorName(symbol), domain, kind(symbol.range()));
      if (image == null) {
        throw new Mistake(
            "the operator `" + Names.unescape(operatorName(symbol)) + "` is missing here");
      }
      symbols[symbol.index()] = image;
    }
    return image;
  }

  /** The image of a term, as {@link Written}. */
  public Term written(Term term) {
    Interruption.check();
    if (term instanceof Variable variable) {
      return target.variable(variable, sort(variable.declaredSort()));
    }
    if (term instanceof Numeral number) {
      return requireNonNull(kind(term.symbol().range()).numerals()).of(number.value());
    }
    if (term instanceof FloatLiteral number) {
      return new FloatLiteral(symbol(term.symbol()), number.value());
    }
    if (term instanceof SmtNumber) {
      return SmtNumber.of(symbol(term.symbol()), term.toString());
    }
    if (term instanceof TextLiteral text) {
      return text.isQid()
          ? TextLiteral.qid(symbol(term.symbol()), text.text())
          : TextLiteral.string(symbol(term.symbol()), text.text());
    }
    Term[] arguments = term.arguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = written(arguments[i]);
    }
    return application(term, arguments);
  }

  /** The image of a term, in normal form modulo the axioms. */
  public Term pattern(Term term) {
    return Written.canonical(written(term));
  }

  /** The image of a term that is to be evaluated. */
  public Term formula(Term term) {
    return Written.grouped(written(term));
  }

  public final Statement statement(Statement statement) {
    Term left = pattern(statement.left());
    Term right = statement.right() == null ? left : formula(statement.right());
    List<Conjunct> condition = condition(statement.condition());
    Annotations annotations = annotations(statement.annotations());
    if (statement instanceof Statement.Membership membership) {
      return new Statement.Membership(left, sort(membership.sort()), condition, annotations);
    }
    return statement instanceof Statement.Rule
        ? new Statement.Rule(left, right, condition, annotations)
        : new Statement.Equation(left, right, condition, annotations);
  }

  public final List<Conjunct> condition(List<Conjunct> condition) {
    List<Conjunct> image = new ArrayList<>();
    for (Conjunct conjunct : condition) {
      if (conjunct instanceof Conjunct.Equality equality) {
        image.add(new Conjunct.Equality(formula(equality.left()), formula(equality.right())));
      } else if (conjunct instanceof Conjunct.SortTest test) {
        image.add(new Conjunct.SortTest(formula(test.term()), sort(test.sort())));
      } else if (conjunct instanceof Conjunct.Binding binding) {
        image.add(new Conjunct.Binding(pattern(binding.pattern()), formula(binding.subject())));
      } else if (conjunct instanceof Conjunct.Rewrite rewrite) {
        image.add(new Conjunct.Rewrite(formula(rewrite.start()), pattern(rewrite.pattern())));
      }
    }
    return image;
  }

  public final Annotations annotations(Annotations annotations) {
    List<Annotations.Printed> print = null;
    if (annotations.print() != null) {
      print = new ArrayList<>();
      for (Annotations.Printed item : annotations.print()) {
        print.add(
            item.variable() == null
                ? item
                : new Annotations.Printed(item.text(), (Variable) written(item.variable())));
      }
    }
    return new Annotations(
        annotations.label() == null ? null : label(annotations.label()),
        annotations.marks(),
        annotations.metadata(),
        print,
        annotations.span());
  }

  public final Strategy.Rank rank(Strategy.Rank rank) {
    return new Strategy.Rank(
        strategyName(rank.name(), rank.kinds()),
        rank.domain().stream().map(this::sort).toList(),
        sort(rank.subject()),
        rank.annotations());
  }

  public final Strategy.Definition definition(Strategy.Definition definition) {
    Strategy.Call head = definition.head();
    return new Strategy.Definition(
        new Strategy.Call(strategyName(head.name(), head.kinds()), formulas(head.arguments())),
        strategy(definition.body()),
        condition(definition.condition()),
        annotations(definition.annotations()));
  }

  public final Strategy strategy(Strategy strategy) {
    if (strategy instanceof Strategy.Compound compound) {
      return new Strategy.Compound(
          compound.combinator(), compound.operands().stream().map(this::strategy).toList());
    }
    if (strategy instanceof Strategy.Apply apply) {
      return new Strategy.Apply(
          apply.label() == null ? null : label(apply.label()),
          Substitution.copyOf(byVariable(apply.substitution(), this::formula)),
          apply.premises().stream().map(this::strategy).toList(),
          apply.top());
    }
    if (strategy instanceof Strategy.Match match) {
      return new Strategy.Match(
          match.place(),
          pattern(match.pattern()),
          condition(match.condition()),
          byVariable(match.using(), this::strategy));
    }
    if (strategy instanceof Strategy.Call call) {
      return call(call, formulas(call.arguments()));
    }
    Strategy.Inlined call = (Strategy.Inlined) strategy;
    return new Strategy.Inlined(
        call.parameters().stream().map(variable -> (Variable) written(variable)).toList(),
        formulas(call.arguments()),
        strategy(call.body()));
  }

  private List<Term> formulas(List<Term> terms) {
    return terms.stream().map(this::formula).toList();
  }

  private <T> Map<Variable, T> byVariable(Map<Variable, T> map, UnaryOperator<T> image) {
    Map<Variable, T> result = new LinkedHashMap<>();
    map.forEach((variable, value) -> result.put((Variable) written(variable), image.apply(value)));
    return result;
  }
}
