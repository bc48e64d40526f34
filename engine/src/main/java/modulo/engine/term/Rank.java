package modulo.engine.term;

import java.util.List;

/** One declaration of an operator: the sorts that it takes and the sort that it then has. */
public record Rank(List<Sort> domain, Sort range, Attributes attributes) {}
