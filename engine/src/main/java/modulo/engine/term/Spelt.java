package modulo.engine.term;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An attribute of operators or of statements, with the words for it. */
public interface Spelt {
  /** The words that are read as this attribute. The first is the one that is printed. */
  List<String> spellings();

  default String spelling() {
    return spellings().get(0);
  }

  /** The attributes by each of their spellings. */
  static Map<String, Spelt> index(Spelt[] bare, Spelt[] valued) {
    Map<String, Spelt> index = new LinkedHashMap<>();
    for (Spelt[] attributes : List.of(bare, valued)) {
      for (Spelt attribute : attributes) {
        for (String spelling : attribute.spellings()) {
          index.put(spelling, attribute);
        }
      }
    }
    return Collections.unmodifiableMap(index);
  }
}
