package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import modulo.engine.term.Kind;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Numeral;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.SortGraph;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * What a module itself says in terms, and the signature of those terms.
 *
 * @param identities those of the operators that the module itself declares
 * @param statements null if they have not been read, and likewise the {@code definitions}
 */
record Excerpt(
    Signature signature,
    Map<Symbol, Term> identities,
    List<Strategy.Rank> ranks,
    @Nullable List<Statement> statements,
    @Nullable List<Strategy.Definition> definitions) {

  /** Translates without applying axioms, and so keeps the order of all arguments. */
  private static class Verbatim extends Translation {
    Verbatim(Signature source, Signature target) {
      super(source, target);
    }

    @Override
    public Term pattern(Term term) {
      return written(term);
    }

    @Override
    public Term formula(Term term) {
      return written(term);
    }
  }

  /** Finds the sorts and symbols that the terms given to it need. */
  private static final class Census extends Verbatim {
    private final Signature whole;
    private final SortGraph graph = new SortGraph();
    private final Set<Symbol> symbols = new LinkedHashSet<>();

    Census(Signature whole) {
      super(whole, whole);
      this.whole = whole;
    }

    /** Only the kinds matter, so each sort goes directly below the one that names its kind. */
    @Override
    protected String sortName(String name) {
      if (!graph.hasSort(name)) {
        String first = requireNonNull(whole.sort(name)).kind().sort(1).name();
        graph.addSort(first, null);
        if (!name.equals(first)) {
          graph.addSort(name, null);
          graph.addSubsort(name, first);
        }
      }
      return name;
    }

    @Override
    protected String operatorName(Symbol symbol) {
      symbols.add(symbol);
      return symbol.name();
    }

    @Override
    public Term written(Term term) {
      Kind kind = term.symbol().range();
      if (term instanceof Numeral) {
        need(kind, Role.ZERO, Role.SUCCESSOR, Role.NEGATE);
      } else if (term.symbol().role().equals(Role.SORT_TEST)) {
        need(kind, Role.TRUE, Role.FALSE);
      }
      return super.written(term);
    }

    private void need(Kind kind, String... roles) {
      for (String role : roles) {
        Symbol symbol = kind.withRole(role);
        if (symbol != null) {
          symbol(symbol);
        }
      }
    }

    Signature signature(NameOrder names) {
      Signature part = new Signature(graph, names);
      for (Symbol symbol : symbols) {
        List<Sort> domain =
            symbol.domain().stream().map(kind -> SortName.of(kind.top()).in(part)).toList();
        Sort range = SortName.of(symbol.range().top()).in(part);
        for (Rank rank : symbol.ranks()) {
          if (rank == symbol.ranks().get(0) || !rank.attributes().role().equals(symbol.role())) {
            part.declare(symbol.name(), new Rank(domain, range, rank.attributes()));
          }
        }
      }
      part.close();
      return part;
    }
  }

  /**
   * The same over a signature that has only what it mentions, and so does not grow with the
   * imports. Its terms are fit only to be translated.
   */
  Excerpt detached(NameOrder names) {
    Census census = new Census(signature);
    translated(census, signature);
    Signature part = census.signature(names);
    return translated(new Verbatim(signature, part), part);
  }

  private Excerpt translated(Translation translation, Signature target) {
    Map<Symbol, Term> images = new LinkedHashMap<>();
    identities.forEach(
        (symbol, identity) ->
            images.put(translation.symbol(symbol), translation.written(identity)));
    return new Excerpt(
        target,
        images,
        ranks.stream().map(translation::rank).toList(),
        statements == null ? null : statements.stream().map(translation::statement).toList(),
        definitions == null ? null : definitions.stream().map(translation::definition).toList());
  }

  /** Gives the identities to the operators of a signature that includes this one. */
  void carryIdentities(Signature target) {
    if (!identities.isEmpty()) {
      carryIdentities(new Translation(signature, target));
    }
  }

  void carryIdentities(Translation translation) {
    identities.forEach(
        (original, identity) -> {
          Symbol symbol = translation.symbol(original);
          if (symbol.identity() == null && symbol.attributes().hasIdentity()) {
            symbol.setIdentity(translation.pattern(identity));
          }
        });
  }

  /** The images of some of its parts in a signature that includes this one. */
  <T> List<T> carry(List<T> parts, Signature target, BiFunction<Translation, T, T> image) {
    if (parts.isEmpty() || target == signature) {
      return parts;
    }
    Translation translation = new Translation(signature, target);
    List<T> images = new ArrayList<>(parts.size());
    for (T part : parts) {
      images.add(image.apply(translation, part));
    }
    return images;
  }
}
