package modulo.engine.syntax;

import java.util.List;
import java.util.StringJoiner;
import modulo.engine.source.Word;

/** What a module imports. As the argument of an instance, it names a view or a parameter. */
public sealed interface ModuleExpression {
  /** The first word, for messages. */
  Word place();

  /** A module, a view or a parameter by its name. */
  record Named(Word place) implements ModuleExpression {
    @Override
    public String toString() {
      return place.text();
    }
  }

  /** {@code A + B}. */
  record Sum(List<ModuleExpression> parts) implements ModuleExpression {
    @Override
    public Word place() {
      return parts.get(0).place();
    }

    @Override
    public String toString() {
      return join(parts, " + ");
    }
  }

  /** {@code M * (sort A to B, ...)}. */
  record Renamed(ModuleExpression module, List<Mapping> renaming) implements ModuleExpression {
    @Override
    public Word place() {
      return module.place();
    }

    @Override
    public String toString() {
      return (module instanceof Sum ? "(" + module + ")" : module)
          + " * ("
          + join(renaming, ", ")
          + ")";
    }
  }

  /** {@code M{V, W}}. */
  record Instance(ModuleExpression generic, List<ModuleExpression> arguments)
      implements ModuleExpression {
    @Override
    public Word place() {
      return generic.place();
    }

    @Override
    public String toString() {
      return (generic instanceof Sum || generic instanceof Renamed ? "(" + generic + ")" : generic)
          + "{"
          + join(arguments, ", ")
          + "}";
    }
  }

  /** The texts of the items, with a separator between them. */
  static String join(List<?> items, String separator) {
    StringJoiner text = new StringJoiner(separator);
    items.forEach(item -> text.add(item.toString()));
    return text.toString();
  }
}
