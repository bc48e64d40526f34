package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.module.algebra.Algebra;
import modulo.engine.module.algebra.Argument;
import modulo.engine.module.algebra.Renaming;
import modulo.engine.module.algebra.View;
import modulo.engine.source.Mistake;
import modulo.engine.syntax.ModuleExpression;

/** Evaluates module expressions, within the parameters of the module or view that holds them. */
final class ExpressionReader {
  private final Catalog catalog;
  private final List<Module.Parameter> scope;

  ExpressionReader(Catalog catalog, List<Module.Parameter> scope) {
    this.catalog = catalog;
    this.scope = scope;
  }

  Module module(ModuleExpression expression) {
    Algebra algebra = catalog.algebra();
    if (expression instanceof ModuleExpression.Sum sum) {
      return algebra.sum(sum.parts().stream().map(this::module).toList());
    }
    if (expression instanceof ModuleExpression.Renamed renamed) {
      Module module = module(renamed.module());
      return algebra.rename(module, Renaming.of(renamed.renaming(), module, catalog.problems()));
    }
    if (expression instanceof ModuleExpression.Instance instance) {
      Module generic = module(instance.generic());
      return algebra.instantiate(generic, arguments(instance, generic.parameters()));
    }
    return catalog.module(expression.place());
  }

  private List<Argument> arguments(
      ModuleExpression.Instance instance, List<Module.Parameter> parameters) {
    int given = instance.arguments().size();
    if (given != parameters.size()) {
      throw new Mistake(
          instance.place(),
          "`"
              + instance.generic()
              + "` takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument" : " arguments")
              + ", one for each parameter, but is given "
              + given);
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < given; i++) {
      ModuleExpression written = instance.arguments().get(i);
      Argument argument = argument(written);
      if (argument instanceof View view && !view.parameters.isEmpty()) {
        throw new Mistake(
            written.place(),
            "the view `"
                + view
                + "` needs an argument for its parameter `"
                + view.parameters.get(0).name()
                + "`");
      }
      Module theory =
          argument instanceof View view ? view.from() : ((Argument.Passed) argument).theory();
      Module wanted = parameters.get(i).theory();
      if (theory != wanted) {
        throw new Mistake(
            written.place(),
            "`"
                + written
                + "` is for the theory `"
                + theory
                + "`, but the parameter `"
                + parameters.get(i).name()
                + "` of `"
                + instance.generic()
                + "` is for `"
                + wanted
                + "`",
            "pass a view from `" + wanted + "`");
      }
      arguments.add(argument);
    }
    return arguments;
  }

  private Argument argument(ModuleExpression expression) {
    if (expression instanceof ModuleExpression.Instance instance) {
      if (!(argument(instance.generic()) instanceof View generic)) {
        throw new Mistake(
            instance.place(), "the parameter `" + instance.generic() + "` takes no arguments");
      }
      return catalog.algebra().instantiate(generic, arguments(instance, generic.parameters));
    }
    for (Module.Parameter parameter : scope) {
      if (expression.place().is(parameter.name())) {
        return new Argument.Passed(parameter.name(), parameter.theory());
      }
    }
    return catalog.view(expression.place());
  }
}
