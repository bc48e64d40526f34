package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import modulo.engine.source.Span;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * An operator declaration. The sorts at the polymorphic places of a polymorph mean nothing.
 *
 * @param span the name in the declaration, if it was written in a source; no part of equality
 */
public record Operator(
    String name,
    List<SortName> domain,
    SortName range,
    Attributes attributes,
    @Nullable Span span) {
  public boolean isPolymorph() {
    return !attributes.polymorphic().isEmpty();
  }

  /** The declaration in a signature, with {@code any} at the polymorphic places. */
  public Rank rank(Signature signature, @Nullable Sort any) {
    List<Sort> sorts = new ArrayList<>();
    for (int place = 0; place <= domain.size(); place++) {
      SortName name = place == 0 ? range : domain.get(place - 1);
      sorts.add(
          attributes.polymorphic().contains(place) ? requireNonNull(any) : name.in(signature));
    }
    return new Rank(sorts.subList(1, sorts.size()), sorts.get(0), attributes, span);
  }

  /** The symbol that this declaration, which is no polymorph, belongs to in a signature. */
  public @Nullable Symbol symbol(Signature signature) {
    List<Kind> kinds = new ArrayList<>();
    for (SortName sort : domain) {
      kinds.add(sort.in(signature).kind());
    }
    return signature.symbol(name, kinds, range.in(signature).kind());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operator operator
        && name.equals(operator.name)
        && domain.equals(operator.domain)
        && range.equals(operator.range)
        && attributes.equals(operator.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, domain, range, attributes);
  }
}
