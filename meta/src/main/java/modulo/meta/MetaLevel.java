package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import modulo.engine.builtin.Values;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.reduce.Builtin;
import modulo.engine.smt.NoConstraint;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Context;
import modulo.engine.spi.Key;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Quoting;
import modulo.engine.spi.Registry;
import modulo.engine.spi.States;
import modulo.engine.syntax.Unsupported;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Adds reflection to a session. */
public final class MetaLevel implements Plugin {
  private static final List<String> FILES = List.of("meta-term", "meta-module", "meta-level");

  private static final Map<String, Unsupported> LACKING =
      Map.of(
          "unification",
          Unsupported.UNIFICATION,
          "variants",
          Unsupported.VARIANTS,
          "narrowing",
          Unsupported.NARROWING);

  private static final Key<Level> LEVEL = new Key<>(Level.class, Key.Lifetime.CACHE);

  @Override
  public void install(Registry registry) {
    registry.prelude(MetaLevel.class, FILES);
    // The roles of the descent functions have no prefix in common.
    registry.builtins("", () -> MetaLevel::builtin);
    registry.offer(Quoting.POINT, Quoting.NAME, () -> MetaLevel::quotation);
  }

  private static @Nullable Builtin builtin(Symbol symbol, Module module, Context context) {
    Unsupported lacking = LACKING.get(symbol.role());
    if (lacking != null) {
      return (term, reducer) -> {
        throw lacking.mistake(null, "`" + symbol.name() + "`");
      };
    }
    Descent function = Descents.find(symbol.role());
    if (function == null) {
      return null;
    }
    States states = context.states(module);
    Supplier<Level> fresh = () -> new Level(module.signature(), context);
    return (term, reducer) -> {
      try {
        return function.apply(new Call(states.obtain(LEVEL, fresh), term, reducer));
      } catch (Mistake | NoConstraint illFormed) {
        context.warn(
            "`" + Names.unescape(symbol.name()) + "` stays unreduced: " + illFormed.getMessage());
        return null;
      }
    };
  }

  private static Quotation quotation(Signature signature) {
    Vocabulary words = new Vocabulary(signature);
    Map<Module, DownTerms> readers = new HashMap<>();
    return new Quotation() {
      @Override
      public Term up(Module module) {
        Symbol upModule = requireNonNull(signature.withRole(Role.UP_MODULE));
        return upModule.apply(
            words.qid(module.name()),
            requireNonNull(Values.truth(upModule.domain().get(1), false)));
      }

      @Override
      public Term up(Module module, Term term) {
        return new UpTerms(words).term(term);
      }

      @Override
      public @Nullable Term down(Module module, Term quoted) {
        try {
          return readers
              .computeIfAbsent(module, unused -> new DownTerms(words, module.signature()))
              .term(quoted);
        } catch (Mistake noTerm) {
          return null;
        }
      }
    };
  }
}
