package modulo.engine.naming;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import modulo.engine.module.Module;
import modulo.engine.reduce.Reducer;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Key;
import modulo.engine.spi.Places;
import modulo.engine.spi.Review;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/** The names in the user's statements of one module, and in the tables that those compute. */
final class Glossary {
  private static final Key<Glossary> KEY = new Key<>(Glossary.class, Key.Lifetime.CACHE);

  final Reading reading;

  /** What the statements of each operator hold. Those of a table count through its definitions. */
  private final ListMultimap<Symbol, Reading.Found> byOperator = LinkedListMultimap.create();

  /** What the definitions of each name hold. */
  private final ListMultimap<String, Reading.Found> byName = LinkedListMultimap.create();

  private final List<Reading.Found> all = new ArrayList<>();

  final Provisions provisions;

  /** The names offered by statements that may apply though no command names their operator. */
  final Set<String> standing;

  /** The terms that lead to a use which a command has to look at. All others are sound. */
  final Set<Reading.Found> doubtful = new HashSet<>();

  /** The names of the tables. */
  final List<String> tables = new ArrayList<>();

  /** The faults of the declarations and the tables themselves. */
  final List<Diagnostic> faults = new ArrayList<>();

  /** The warnings about statements that commands in this module have drawn. */
  final Set<String> told = new HashSet<>();

  static Glossary of(Module module, Context context) {
    Glossary known = context.states(module).get(KEY);
    if (known == null) {
      known = new Glossary(module, context);
      context.states(module).put(KEY, known);
    }
    return known;
  }

  private Glossary(Module module, Context context) {
    Places places = new Places(context);
    reading = new Reading(module, places);
    List<Reading.Found> unbidden = new ArrayList<>();
    for (Statement statement : reading.statements().values()) {
      Reading.Found found = reading.read(statement);
      all.add(found);
      if (!statement.left().symbol().role().equals(Gathering.ROLE)) {
        byOperator.put(statement.left().symbol(), found);
        if (statement instanceof Statement.Rule || !reading.isOwn(statement.left().symbol())) {
          unbidden.add(found);
        }
      }
    }
    for (Symbol symbol : module.signature().symbols()) {
      if (symbol.role().equals(Gathering.ROLE) && symbol.arity() == 0) {
        tables.add(Names.unescape(symbol.name()));
        Reducer reducer = context.silentRewriter(module).reducer();
        context.watch(reducer);
        readTable(Gathering.entries(symbol.constant(), reducer));
      }
      if (Review.request(symbol) != null && Usage.declared(symbol).isEmpty()) {
        illFormed(symbol);
      }
    }
    provisions = new Provisions(List.of(), all);
    standing = new Reach(unbidden, List.of(this), provisions).offered();
    findDoubtful();
  }

  /** The statements and definitions that some terms name. */
  List<Reading.Found> next(Reading.Found found) {
    List<Reading.Found> next = new ArrayList<>();
    found.symbols.forEach(symbol -> next.addAll(byOperator.get(symbol)));
    for (Mention mention : found.mentions) {
      if (mention.usage() != Usage.DEFINES) {
        next.addAll(byName.get(mention.name()));
      }
    }
    return next;
  }

  private void findDoubtful() {
    ListMultimap<Reading.Found, Reading.Found> before = LinkedListMultimap.create();
    List<Reading.Found> terms = new ArrayList<>(all);
    List<Reading.Found> doubts = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Reading.Found found = terms.get(i);
      next(found).forEach(each -> before.put(each, found));
      for (Reading.Renamed part : found.parts) {
        terms.add(part.inner());
        before.put(part.inner(), found);
      }
      if (found.mentions.stream().anyMatch(this::isDoubtful)) {
        doubts.add(found);
      }
    }
    Traverser.<Reading.Found>forGraph(before::get).breadthFirst(doubts).forEach(doubtful::add);
  }

  private boolean isDoubtful(Mention use) {
    return use.usage() == Usage.ASKS
        || provisions.lacks(use)
        || (use.usage() == Usage.HIDES && !provisions.strays(use.name()).isEmpty());
  }

  private void illFormed(Symbol symbol) {
    Span span = symbol.ranks().get(0).span();
    String words = Arrays.stream(Usage.values()).map(Usage::word).collect(Collectors.joining(" "));
    faults.add(
        Diagnostic.warning(
                span == null ? null : Places.start(span),
                "the `names:` of `" + Names.unescape(symbol.name()) + "` is ignored",
                "give each argument one of `"
                    + words
                    + "`; the last cannot be `defines` or `renames`")
            .coded(Code.DECLARATION));
  }

  private void readTable(List<Gathering.Entry> entries) {
    Map<Term, Gathering.Entry> firsts = new HashMap<>();
    for (Gathering.Entry entry : entries) {
      Reading.Found found = new Reading.Found(entry.equation().span());
      reading.read(entry.term(), Usage.UNKNOWN, found);
      all.add(found);
      Term name = entry.name();
      if (name == null) {
        continue;
      }
      Gathering.Entry first = firsts.computeIfAbsent(name, unused -> entry);
      if (first.equation() == entry.equation()) {
        byName.put(reading.print(name), found);
        if (name.size() > 0) {
          // A name whose index is still to be computed may be any of its family.
          byOperator.put(name.symbol(), found);
        }
      }
      if (!first.term().equals(entry.term())) {
        twice(reading.print(name), first, entry);
      }
    }
  }

  private void twice(String name, Gathering.Entry first, Gathering.Entry second) {
    List<Word> kept = definitions(name, first);
    List<Word> other = definitions(name, second);
    boolean together = first.equation() == second.equation();
    Word place = together ? Iterables.getLast(other, null) : Iterables.getFirst(kept, null);
    Word related = Iterables.getFirst(other, null);
    Span span = related == null ? null : related.span();
    faults.add(
        Diagnostic.warning(
                place,
                "`" + name + "` is defined twice",
                together || span == null
                    ? "both definitions count"
                    : "this definition counts, and the one at " + span + " does not")
            .relating(span, "the other definition")
            .coded(Code.DECLARATION));
  }

  /** Where an equation has a name before the sign of a definition, or else at all. */
  private static List<Word> definitions(String name, Gathering.Entry entry) {
    Span span = entry.equation().span();
    if (span == null) {
      return List.of();
    }
    List<String> parts = Names.split(entry.term().symbol().name());
    String sign = parts.size() > 1 && parts.get(0).equals("_") ? parts.get(1) : "";
    List<Word> found = Places.in(span, name + " " + sign);
    return found.isEmpty() ? List.of(Places.within(span, name)) : found;
  }
}
