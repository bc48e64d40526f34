package modulo.engine.module.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.module.Module;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** A map from the sorts and operators of a theory to those of a module or another theory. */
public final class View implements Argument {
  /** What an operator maps to: a term of the target, over variables for the arguments. */
  public record Image(List<String> variables, Term term) {
    public static Image of(Symbol target, Signature signature) {
      List<String> names = new ArrayList<>();
      Term[] arguments = new Term[target.arity()];
      for (int i = 0; i < arguments.length; i++) {
        names.add("#" + i);
        arguments[i] = signature.variable(names.get(i), target.domain().get(i).sort(1));
      }
      return new Image(
          names, arguments.length == 0 ? target.constant() : new Written(target, arguments));
    }

    /** The operator that the term merely applies to the variables in their order, if it does. */
    @Nullable Symbol operator() {
      boolean plain =
          term.size() == variables.size()
              && (term instanceof Written || term.symbol().role().isEmpty())
              && Written.exponent(term).equals(BigInteger.ONE);
      for (int i = 0; plain && i < term.size(); i++) {
        plain =
            term.argument(i) instanceof Variable variable
                && variable.name().equals(variables.get(i));
      }
      return plain ? term.symbol() : null;
    }
  }

  /** {@code op call to term term}, as it was written. */
  public record TermMapping(Term call, Term term) {}

  /** What an instance of a parameterised view was made from. */
  record Derivation(View generic, List<Argument> arguments) {}

  private final String name;
  private final Module from;
  private final Module to;
  public final List<Module.Parameter> parameters;
  public final Map<String, String> sorts = new LinkedHashMap<>();

  /** The image of each operator that the theory itself declares. */
  public final Map<Symbol, Image> operators = new LinkedHashMap<>();

  /**
   * The image of each of the theory's strategies, by name and kinds, as a call without arguments.
   */
  public final Map<List<Object>, Strategy.Inlined> strategies = new LinkedHashMap<>();

  public final List<Strategy.Definition> expressionMappings = new ArrayList<>();

  /** The name in the target of each polymorph that is mapped. */
  public final Map<String, String> polymorphs = new LinkedHashMap<>();

  public final List<TermMapping> termMappings = new ArrayList<>();
  final @Nullable Derivation derivation;

  public View(
      String name,
      List<Module.Parameter> parameters,
      Module from,
      Module to,
      @Nullable Derivation derivation) {
    this.name = name;
    this.parameters = parameters;
    this.from = from;
    this.to = to;
    this.derivation = derivation;
  }

  @Override
  public String name() {
    return name;
  }

  public Module from() {
    return from;
  }

  public Module to() {
    return to;
  }

  /** Each {@code strat head to expr body}, as it was written. */
  public List<Strategy.Definition> expressionMappings() {
    return Collections.unmodifiableList(expressionMappings);
  }

  public List<TermMapping> termMappings() {
    return Collections.unmodifiableList(termMappings);
  }

  /** The name in the target of a sort of the theory. */
  public String sort(String source) {
    return sorts.getOrDefault(source, source);
  }

  /** The name in the target of a polymorph of the theory. */
  String polymorph(String source) {
    return derivation != null
        ? derivation.generic().polymorph(source)
        : polymorphs.getOrDefault(source, source);
  }

  @Override
  public String toString() {
    return name;
  }
}
