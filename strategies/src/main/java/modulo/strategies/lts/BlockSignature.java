package modulo.strategies.lts;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a state can do, up to a partition: edges whose targets are blocks. */
final class BlockSignature {
  private final long[] edges;

  BlockSignature(long[] edges) {
    this.edges = Graph.normalise(edges);
  }

  LongStream edges() {
    return Arrays.stream(edges);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlockSignature signature && Arrays.equals(edges, signature.edges);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long edge : edges) {
      hash = (hash + edge) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
