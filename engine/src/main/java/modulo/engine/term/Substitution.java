package modulo.engine.term;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from variables to terms. It keeps the order in which they were first bound,
 * which is that of printing; equality ignores that order.
 */
public final class Substitution extends AbstractMap<Variable, Term> {
  public static final Substitution EMPTY = new Substitution(new LinkedHashMap<>());

  /** Gathers the bindings of one substitution. */
  public static final class Builder {
    private Map<Variable, Term> bindings = new LinkedHashMap<>();

    /** Binds a variable. One that is bound already keeps its place. */
    public Builder bind(Variable variable, Term value) {
      bindings.put(variable, value);
      return this;
    }

    /** After this, the builder takes no more. */
    public Substitution build() {
      Substitution built = new Substitution(bindings);
      bindings = built;
      return built;
    }
  }

  private final Map<Variable, Term> bindings;

  private Substitution(Map<Variable, Term> bindings) {
    this.bindings = bindings;
  }

  public static Substitution of(Variable variable, Term value) {
    return new Builder().bind(variable, value).build();
  }

  /** Binds each variable to the value at its index. */
  public static Substitution of(List<Variable> variables, List<? extends Term> values) {
    Builder builder = new Builder();
    for (int i = 0; i < variables.size(); i++) {
      builder.bind(variables.get(i), values.get(i));
    }
    return builder.build();
  }

  /** The bindings of a map, in its order. */
  public static Substitution copyOf(Map<Variable, Term> bindings) {
    return bindings.isEmpty() ? EMPTY : new Substitution(new LinkedHashMap<>(bindings));
  }

  /** Renames each of some variables to the next fresh one, of the same sort. */
  public static Substitution renamingApart(Set<Variable> variables, FreshVariables fresh) {
    Builder builder = new Builder();
    for (Variable variable : variables) {
      builder.bind(variable, fresh.next(variable.declaredSort()));
    }
    return builder.build();
  }

  /** The term with values for its variables, in normal form modulo axioms but not reduced. */
  public Term apply(Term term) {
    if (term.isAtom()) {
      return term instanceof Variable ? bindings.getOrDefault(term, term) : term;
    }
    Term[] arguments = term.arguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = apply(arguments[i]);
    }
    return term.withArguments(arguments);
  }

  /** The substitution that acts as this one and then {@code after}. This one's variables lead. */
  public Substitution compose(Substitution after) {
    Map<Variable, Term> both = new LinkedHashMap<>(mapValues(after::apply).bindings);
    after.bindings.forEach(both::putIfAbsent);
    return new Substitution(both);
  }

  /** The bindings of the variables that pass a test. */
  public Substitution restrict(Predicate<Variable> kept) {
    Map<Variable, Term> some = new LinkedHashMap<>(bindings);
    some.keySet().removeIf(kept.negate());
    return new Substitution(some);
  }

  /** This substitution, with a variable bound anew. */
  public Substitution with(Variable variable, Term value) {
    Map<Variable, Term> more = new LinkedHashMap<>(bindings);
    more.put(variable, value);
    return new Substitution(more);
  }

  /** Binds the same variables, to what a function makes of each value in turn. */
  public Substitution mapValues(UnaryOperator<Term> function) {
    if (bindings.isEmpty()) {
      return this;
    }
    Builder builder = new Builder();
    for (Map.Entry<Variable, Term> binding : bindings.entrySet()) {
      builder.bind(binding.getKey(), function.apply(binding.getValue()));
    }
    return builder.build();
  }

  @Override
  public @Nullable Term get(@Nullable Object variable) {
    return bindings.get(variable);
  }

  @Override
  public boolean containsKey(@Nullable Object variable) {
    return bindings.containsKey(variable);
  }

  @Override
  public void forEach(BiConsumer<? super Variable, ? super Term> action) {
    bindings.forEach(action);
  }

  @Override
  public int size() {
    return bindings.size();
  }

  @Override
  public Set<Variable> keySet() {
    return bindings.isEmpty() ? Set.of() : Collections.unmodifiableSet(bindings.keySet());
  }

  @Override
  public Collection<Term> values() {
    return Collections.unmodifiableCollection(bindings.values());
  }

  @Override
  public Set<Map.Entry<Variable, Term>> entrySet() {
    return Collections.unmodifiableMap(bindings).entrySet();
  }
}
