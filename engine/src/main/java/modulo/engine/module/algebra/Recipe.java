package modulo.engine.module.algebra;

import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.module.Origin;

/** How the algebra made a module, so that it can be made again with other arguments. */
sealed interface Recipe extends Origin {
  /** The copy, for one parameter, of a theory or of a theory that it includes. */
  record ParameterCopy(String name, Module theory) implements Recipe {}

  record Instance(Module generic, List<Argument> arguments) implements Recipe {}

  record Renamed(Module original, Renaming renaming) implements Recipe {}

  record Sum(List<Module> parts) implements Recipe {}

  @Override
  default boolean isParameter() {
    return this instanceof ParameterCopy;
  }
}
