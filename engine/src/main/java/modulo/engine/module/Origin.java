package modulo.engine.module;

import java.util.List;

/** How a module was made from others, so that it can be made again with other arguments. */
sealed interface Origin {
  /** The copy, for one parameter, of a theory or of a theory that it includes. */
  record ParameterCopy(String name, Module theory) implements Origin {}

  record Instance(Module generic, List<Argument> arguments) implements Origin {}

  record Renamed(Module original, Renaming renaming) implements Origin {}

  record Sum(List<Module> parts) implements Origin {}
}
