package modulo.engine.module.algebra;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleBuilder;
import modulo.engine.module.ObjectCompletion;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.module.Translation;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** Makes a module from another by changing names. A subclass says which. */
abstract class Copy {
  final Module original;

  Copy(Module original) {
    this.original = original;
  }

  abstract String sort(String name);

  /** The new name of an operator that is no class constant. */
  String operator(Symbol symbol) {
    return symbol.name();
  }

  Attributes attributes(Symbol symbol, Attributes attributes) {
    return attributes;
  }

  String label(String label) {
    return label;
  }

  String strategy(String name, List<Kind> kinds) {
    return name;
  }

  /** The strategy that replaces a call, or null if its strategy is merely renamed. */
  @Nullable Strategy inline(Strategy.Call call, List<Term> arguments, Signature target) {
    return null;
  }

  /** The term that replaces an application, or null if its operator is merely renamed. */
  @Nullable Term expand(Term application, Term[] arguments, Signature target) {
    return null;
  }

  /** The constant of a class follows the name of its sort. */
  final String nameOf(Symbol symbol) {
    String name = operator(symbol);
    Rank rank = symbol.ranks().get(0);
    boolean isClass = name.equals(symbol.name()) && ObjectCompletion.namesClass(symbol);
    return isClass ? Names.escape(sort(rank.range().name())) : name;
  }

  final Translation translation(Signature target) {
    return new Translation(original.signature(), target) {
      @Override
      protected String sortName(String name) {
        return Copy.this.sort(name);
      }

      @Override
      protected String operatorName(Symbol symbol) {
        return nameOf(symbol);
      }

      @Override
      protected String label(String label) {
        return Copy.this.label(label);
      }

      @Override
      protected String strategyName(String name, List<Kind> kinds) {
        return Copy.this.strategy(name, kinds);
      }

      @Override
      protected Strategy call(Strategy.Call call, List<Term> arguments) {
        Strategy inlined = inline(call, arguments, target);
        return inlined != null ? inlined : super.call(call, arguments);
      }

      @Override
      protected Term application(Term application, Term[] arguments) {
        Term expansion = expand(application, arguments, target);
        return expansion != null ? expansion : super.application(application, arguments);
      }
    };
  }

  /** Adds the original's own declarations to a builder that has its imports, and builds it. */
  final Module finish(ModuleBuilder builder) {
    original.sorts().forEach(name -> builder.addSort(sort(name), original.spanOfSort(name)));
    for (Module.Subsort pair : original.subsorts()) {
      if (!sort(pair.lower()).equals(sort(pair.upper()))) {
        builder.addSubsort(sort(pair.lower()), sort(pair.upper()));
      }
    }
    builder.closeSorts(
        clash -> {
          throw clash;
        });
    for (Operator operator : original.operators()) {
      Symbol symbol =
          operator.isPolymorph()
              ? original.signature().symbols(operator.name()).get(0)
              : requireNonNull(operator.symbol(original.signature()));
      builder.addOperator(
          new Operator(
              nameOf(symbol),
              operator.domain().stream().map(this::type).toList(),
              type(operator.range()),
              attributes(symbol, operator.attributes()),
              operator.span()));
    }
    Module module = builder.build();
    Translation translation = translation(module.signature());
    ModuleBuilder.carryIdentities(original, translation);
    // Translations are made when needed, since one that is kept would keep both signatures.
    module.setBody(
        () ->
            original.statements().stream()
                .map(translation(module.signature())::statement)
                .toList());
    module
        .strategies()
        .set(
            original.strategies().ranks().stream().map(translation::rank).toList(),
            () ->
                original.strategies().definitions().stream()
                    .map(translation(module.signature())::definition)
                    .toList());
    return module;
  }

  private SortName type(SortName type) {
    return new SortName(sort(type.name()), type.kind());
  }
}
