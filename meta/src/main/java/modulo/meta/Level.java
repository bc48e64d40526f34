package modulo.meta;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.Module;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.spi.Context;
import modulo.engine.term.Signature;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/**
 * The reflective state of one module that imports META-LEVEL: its words, and what it has cached.
 */
final class Level {
  private static final int MODULES = 256;
  private static final int SEARCHES = 4096;

  /** Both directions between the terms of one signature and their meta-terms. */
  record Bridge(UpTerms up, DownTerms down) {}

  /** A meta-module that has been turned into a module. */
  static final class Reflected {
    final Module module;
    final Bridge bridge;
    final LabelledRules rules;
    final ListMultimap<String, Statement> byLabel = ArrayListMultimap.create();

    /** What {@link RuleLabels} has looked into. */
    final Set<String> doubted = new HashSet<>();

    final Map<Term, Syntax> syntaxes = new HashMap<>();
    final Map<Term, Syntax> strategySyntaxes = new HashMap<>();

    Reflected(Module module, Vocabulary words) {
      this.module = module;
      rules = new LabelledRules(module.theory());
      for (Statement statement : module.theory().statements()) {
        String label = statement.annotations().label();
        if (statement instanceof Statement.Rule && label != null) {
          byLabel.put(label, statement);
        }
      }
      bridge = new Bridge(new UpTerms(words), new DownTerms(words, module.signature()));
    }
  }

  final Vocabulary words;
  final Context context;
  private final Bridge own;
  private final Map<Term, Reflected> modules = recent(MODULES);

  /** Enumerations that can go on, by their call less its solution number. */
  final Map<List<Object>, Enumerating.Suspended> searches = recent(SEARCHES);

  /** The results of {@code upModule}, by its call. */
  final Map<Term, Term> quotedModules = new HashMap<>();

  private int generation;

  Level(Signature signature, Context context) {
    this.context = context;
    words = new Vocabulary(signature);
    own = new Bridge(new UpTerms(words), new DownTerms(words, signature));
  }

  private static <K, V> Map<K, V> recent(int capacity) {
    return CacheBuilder.newBuilder()
        .concurrencyLevel(1)
        .maximumSize(capacity)
        .<K, V>build()
        .asMap();
  }

  /** For the terms of the reflecting module itself. */
  Bridge own() {
    return own;
  }

  /** Forgets all that may rest on a module that has since been entered again. */
  void refresh() {
    if (generation != context.catalog().generation()) {
      generation = context.catalog().generation();
      modules.clear();
      searches.clear();
      quotedModules.clear();
    }
  }

  Reflected module(Term quoted) {
    Reflected known = modules.get(quoted);
    if (known == null) {
      known = new Reflected(new DownModules(words, context).module(quoted), words);
      modules.put(quoted, known);
    }
    return known;
  }
}
