package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import modulo.engine.term.Multiset;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Completes the objects of one statement of an object-oriented module, so that it applies to
 * subclasses and need name only the attributes that matter. An object of the left-hand side gets a
 * variable for its class and one for its other attributes. Where it occurs again, it keeps the
 * attributes that are not mentioned there.
 */
public final class ObjectCompletion {
  /** One occurrence of an object, taken apart. */
  private record Parts(Term objectClass, Map<Symbol, Term> attributes, @Nullable Term others) {}

  private final Signature signature;
  private final Statement statement;
  private final Set<String> taken = new HashSet<>();
  private final Map<Term, Parts> written = new LinkedHashMap<>();
  private final Map<Term, Parts> completed = new HashMap<>();
  private boolean irregular;

  public ObjectCompletion(Module module, Statement statement) {
    signature = module.signature();
    this.statement = statement;
  }

  /** Whether a symbol is the constant of a class: named as its sort, which is one of classes. */
  public static boolean namesClass(Symbol symbol) {
    Sort sort = symbol.ranks().get(0).range();
    return symbol.arity() == 0
        && symbol.range().sort(1).name().equals("Cid")
        && symbol.name().equals(Names.escape(sort.name()));
  }

  /** The statement is left as it is if its objects do not have the usual shape. */
  public Statement result() {
    if (statement.annotations().has(Annotations.Mark.DNT)) {
      return statement;
    }
    List<Term> subjects =
        new ArrayList<>(statement.right() == null ? List.of() : List.of(statement.right()));
    List<Term> all = new ArrayList<>(List.of(statement.left()));
    for (Conjunct conjunct : statement.condition()) {
      subjects.addAll(conjunct.inputs());
      all.add(Objects.requireNonNullElse(conjunct.pattern(), statement.left()));
    }
    all.addAll(subjects);
    all.forEach(term -> term.forEachVariable(variable -> taken.add(variable.name())));
    visit(statement.left(), (name, parts) -> irregular |= written.put(name, parts) != null);
    written.forEach((name, parts) -> completed.put(name, generalised(parts)));
    subjects.forEach(subject -> visit(subject, this::extendPattern));
    if (irregular || written.isEmpty()) {
      return statement;
    }
    return new Translation(signature, signature) {
      @Override
      protected Term application(Term original, Term[] arguments) {
        Parts pattern =
            original.symbol().role().equals(Role.OBJECT) ? completed.get(name(original)) : null;
        return super.application(
            original, pattern == null ? arguments : complete(original, pattern, arguments, this));
      }
    }.statement(statement);
  }

  private static Term name(Term object) {
    return Written.canonical(object.argument(0));
  }

  private void visit(Term term, BiConsumer<Term, Parts> action) {
    if (term.symbol().role().equals(Role.OBJECT)) {
      action.accept(name(term), parts(term));
    }
    for (int i = 0; !term.isAtom() && i < term.size(); i++) {
      visit(term.argument(i), action);
    }
  }

  private Parts parts(Term object) {
    Symbol union = requireNonNull(object.symbol().domain().get(2).withRole(Role.ATTRIBUTES));
    Map<Symbol, Term> attributes = new LinkedHashMap<>();
    Term others = null;
    for (Term item : Multiset.view(union, Written.canonical(object.argument(2))).arguments()) {
      if (item instanceof Variable && others == null) {
        others = item;
      } else {
        irregular |=
            !item.symbol().name().endsWith("`:_") || attributes.put(item.symbol(), item) != null;
      }
    }
    return new Parts(object.argument(1), attributes, others);
  }

  private Parts generalised(Parts parts) {
    Term objectClass = parts.objectClass();
    irregular |= !(objectClass instanceof Variable) && !namesClass(objectClass.symbol());
    Sort attributeSet = requireNonNull(signature.withRole(Role.ATTRIBUTES)).ranks().get(0).range();
    return new Parts(
        objectClass instanceof Variable ? objectClass : fresh("V", objectClass.sort()),
        new LinkedHashMap<>(parts.attributes()),
        parts.others() != null ? parts.others() : fresh("Atts", attributeSet));
  }

  /** An attribute that is set later must be matched too, or the object would get it twice. */
  private void extendPattern(Term name, Parts later) {
    Parts pattern = completed.get(name);
    if (pattern != null) {
      irregular |= !Objects.equals(later.others(), requireNonNull(written.get(name)).others());
      for (Symbol attribute : later.attributes().keySet()) {
        pattern
            .attributes()
            .computeIfAbsent(
                attribute, unused -> attribute.apply(fresh("V", attribute.domain().get(0).top())));
      }
    }
  }

  private Variable fresh(String stem, Sort sort) {
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + number;
    }
    return signature.variable(name, sort);
  }

  private Term[] complete(Term object, Parts pattern, Term[] arguments, Translation translation) {
    Parts own = parts(object);
    List<Term> items = new ArrayList<>();
    for (Map.Entry<Symbol, Term> attribute : pattern.attributes().entrySet()) {
      items.add(
          translation.written(
              own.attributes().getOrDefault(attribute.getKey(), attribute.getValue())));
    }
    items.add(requireNonNull(pattern.others()));
    Symbol union = requireNonNull(object.symbol().domain().get(2).withRole(Role.ATTRIBUTES));
    boolean sameClass =
        own.objectClass().equals(requireNonNull(written.get(name(object))).objectClass());
    return new Term[] {
      arguments[0],
      sameClass ? pattern.objectClass() : arguments[1],
      items.size() == 1 ? items.get(0) : new Written(union, items.toArray(new Term[0]))
    };
  }
}
