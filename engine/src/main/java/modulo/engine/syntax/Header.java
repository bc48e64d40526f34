package modulo.engine.syntax;

import java.util.List;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/**
 * What comes before the {@code is} of a module or a view. Only a view has a source and a target.
 */
public record Header(
    Word keyword,
    Word name,
    List<Parameter> parameters,
    @Nullable ModuleExpression from,
    @Nullable ModuleExpression to) {
  /** {@code X :: THEORY}. */
  public record Parameter(Word name, ModuleExpression theory) {
    @Override
    public String toString() {
      return name + " :: " + theory;
    }
  }
}
