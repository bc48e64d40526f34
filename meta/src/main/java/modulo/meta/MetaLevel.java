package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.builtin.Values;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.reduce.Builtin;
import modulo.engine.smt.NoConstraint;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Host;
import modulo.engine.spi.Plugin;
import modulo.engine.syntax.Unsupported;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** Adds reflection to a session. Each session has its own instance, and so its own caches. */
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

  private final Map<Signature, Level> levels = new HashMap<>();

  @Override
  public void dropCaches() {
    levels.values().forEach(Level::clear);
  }

  @Override
  public List<URL> preludeFiles() {
    return FILES.stream()
        .map(file -> requireNonNull(MetaLevel.class.getResource(file + ".theory")))
        .toList();
  }

  @Override
  public @Nullable Builtin builtin(Symbol symbol, Theory theory, Host host) {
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
    Level level =
        levels.computeIfAbsent(theory.signature(), signature -> new Level(signature, host));
    return (term, reducer) -> {
      try {
        return function.apply(new Call(level, term, reducer));
      } catch (Mistake | NoConstraint illFormed) {
        host.warn(
            "`" + Names.unescape(symbol.name()) + "` stays unreduced: " + illFormed.getMessage());
        return null;
      }
    };
  }

  @Override
  public Quotation quotation(Signature signature, Catalog catalog) {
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
