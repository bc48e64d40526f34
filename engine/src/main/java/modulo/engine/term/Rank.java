package modulo.engine.term;

import java.util.List;
import java.util.Objects;
import modulo.engine.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of an operator: the sorts that it takes and the sort that it then has.
 *
 * @param span the name in the declaration, if it was written in a source; no part of equality
 */
public record Rank(List<Sort> domain, Sort range, Attributes attributes, @Nullable Span span) {
  public Rank(List<Sort> domain, Sort range, Attributes attributes) {
    this(domain, range, attributes, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rank rank
        && domain.equals(rank.domain)
        && range == rank.range
        && attributes.equals(rank.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(domain, range, attributes);
  }
}
