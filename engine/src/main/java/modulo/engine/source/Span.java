package modulo.engine.source;

/**
 * A stretch of a source. Lines and columns count from 1, and columns count UTF-16 units.
 *
 * @param endColumn the column after the last character, so an empty span is a place between two
 */
public record Span(Source source, int line, int column, int endLine, int endColumn) {
  /** Everything from the start of this span to the end of {@code last}, if that ends later. */
  public Span through(Span last) {
    boolean later = last.endLine != endLine ? last.endLine > endLine : last.endColumn > endColumn;
    return later ? new Span(source, line, column, last.endLine, last.endColumn) : this;
  }

  /** The start, as in {@code fence.theory:10:24}. */
  @Override
  public String toString() {
    return source.name() + ":" + line + ":" + column;
  }
}
