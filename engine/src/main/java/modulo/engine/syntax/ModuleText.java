package modulo.engine.syntax;

import java.util.List;
import java.util.Set;
import modulo.engine.source.Word;

/**
 * A module or a view as it was written, less the declarations that could not be read.
 *
 * @param dropped the words of those declarations; a name among them is not reported as unknown
 */
public record ModuleText(Header header, List<Declaration> declarations, Set<String> dropped)
    implements Item {
  @Override
  public Word keyword() {
    return header.keyword();
  }
}
