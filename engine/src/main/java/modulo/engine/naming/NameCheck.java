package modulo.engine.naming;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.module.Module;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Span;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Input;
import modulo.engine.spi.Key;
import modulo.engine.spi.Places;
import modulo.engine.spi.Review;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Warns of the names that one command leads to, and that nothing provides for. */
final class NameCheck {
  /** The commands for which a name by itself is just a term. */
  private static final Set<String> LITERAL = Set.of("red", "reduce", "match", "xmatch");

  /** The modules that the statements of a module quote. */
  private record Quoted(Set<String> names) {}

  private static final Key<Quoted> QUOTED = new Key<>(Quoted.class, Key.Lifetime.CACHE);

  private final Input input;
  private final Context context;
  private final Map<Module, Glossary> glossaries = new LinkedHashMap<>();
  private final List<Reading.Found> reached = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  private NameCheck(Input input, Context context) {
    this.input = input;
    this.context = context;
  }

  static void review(Input input, Context context) {
    NameCheck check = new NameCheck(input, context);
    if (Review.isAskedBy(input.module(), context)) {
      check.readCommand();
    }
    check.readQuotations();
    if (!check.reached.isEmpty()) {
      check.report();
    }
  }

  private Glossary glossary(Module module) {
    return glossaries.computeIfAbsent(module, unused -> Glossary.of(module, context));
  }

  private void readCommand() {
    Reading reading = glossary(input.module()).reading;
    Reading.Found found = new Reading.Found(null);
    String keyword = input.command().keyword().text();
    for (Term subject : input.subjects()) {
      boolean moves = !LITERAL.contains(keyword) && subject instanceof TextLiteral;
      reading.read(
          subject,
          moves && !glossary(input.module()).tables.isEmpty() ? Usage.NEEDS : Usage.UNKNOWN,
          found);
    }
    input.goals().forEach(goal -> reading.readPattern(goal, reading.sought(), found));
    reached.add(found);
  }

  /** Reads the term of each {@code up(MODULE, TERM)} in its own module. */
  private void readQuotations() {
    List<Word> words = input.command().words();
    for (int at = 0; at + 4 < words.size(); at++) {
      boolean quotes =
          words.get(at).is("up") && words.get(at + 1).is("(") && words.get(at + 3).is(",");
      Module module = quotes ? reviewed(words.get(at + 2).text()) : null;
      int end = module == null ? -1 : closing(words, at + 1);
      if (module != null && end > at + 4) {
        Term term;
        try {
          term = module.syntax().term(words.subList(at + 4, end), words.get(end), ambiguity -> {});
        } catch (Mistake usersOwnUp) {
          continue;
        }
        Reading.Found found = new Reading.Found(null);
        Reading reading = glossary(module).reading;
        reading.read(term, reading.sought(), found);
        reached.add(found);
        at = end;
      }
    }
    if (!reached.isEmpty()) {
      includeQuotedModules();
    }
  }

  /** The definitions may be in another module, which a statement names. */
  private void includeQuotedModules() {
    Module own = input.module();
    Set<String> names =
        new LinkedHashSet<>(context.states(own).obtain(QUOTED, () -> quoted(own)).names());
    input.subjects().forEach(subject -> addQuoted(subject, names));
    for (String name : names) {
      Module module = reviewed(name);
      if (module != null) {
        glossary(module);
      }
    }
  }

  private static Quoted quoted(Module module) {
    Set<String> names = new LinkedHashSet<>();
    if (module.signature().withRole(Role.UP_MODULE) != null) {
      for (Statement statement : module.theory().statements()) {
        Term right = statement.right();
        if (right != null) {
          addQuoted(right, names);
        }
      }
    }
    return new Quoted(names);
  }

  private static void addQuoted(Term term, Set<String> names) {
    if (term.symbol().role().equals(Role.UP_MODULE)
        && term.argument(0) instanceof TextLiteral name) {
      names.add(name.text());
    }
    for (int i = 0; i < term.size(); i++) {
      addQuoted(term.argument(i), names);
    }
  }

  /** The module of that name, if there is one and it asks for a review. */
  private @Nullable Module reviewed(String name) {
    try {
      Module module = context.catalog().module(context.place().withText(name));
      return Review.isAskedBy(module, context) ? module : null;
    } catch (Mistake none) {
      return null;
    }
  }

  private static int closing(List<Word> words, int opening) {
    int depth = 0;
    for (int at = opening; at < words.size(); at++) {
      depth += words.get(at).is("(") ? 1 : words.get(at).is(")") ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private void report() {
    Collection<Glossary> all = glossaries.values();
    all.forEach(glossary -> glossary.faults.forEach(this::warnOnce));
    Provisions provisions =
        new Provisions(all.stream().map(each -> each.provisions).toList(), reached);
    Reach reach = new Reach(reached, all, provisions);
    Set<Reading.Found> own = new HashSet<>();
    reached.forEach(found -> addWithParts(found, own));
    // What is sound in one module may lead on into another.
    for (Reading.Found found :
        reach.through(
            each ->
                all.size() > 1
                    || own.contains(each)
                    || all.iterator().next().doubtful.contains(each))) {
      found.mentions.forEach(use -> check(use, provisions, reach));
    }
  }

  private static void addWithParts(Reading.Found found, Set<Reading.Found> all) {
    all.add(found);
    found.parts.forEach(part -> addWithParts(part.inner(), all));
  }

  private void check(Mention use, Provisions provisions, Reach reach) {
    String name = use.name();
    if (use.usage() == Usage.ASKS || (use.usage() == Usage.SEEKS && !provisions.isDefined(name))) {
      Set<String> forms = reach.forms(use);
      if (Reach.satisfy(forms, use)) {
        return;
      }
      if (!reach.isVague()) {
        Set<String> offered = reach.offered();
        // To ask of one process what only another can do is no slip, unless a name is at fault.
        if (offered.contains(name)
            || provisions.lacks(use)
            || offered.stream().anyMatch(each -> Likeness.isNear(each, name))) {
          unoffered(use, forms, offered, provisions);
        }
        return;
      }
    }
    if (!provisions.lacks(use)) {
      if (use.usage() == Usage.HIDES) {
        checkPartners(name, provisions, reach);
      }
    } else if (use.usage() == Usage.NEEDS) {
      warn(
          use,
          name,
          "`" + name + "` has no definition",
          provisions.meant(use, Set.of()),
          provisions.isOffered(name));
    } else if (use.usage() == Usage.RECALLS) {
      String meant = provisions.meant(use, provisions.offered());
      if (meant != null) {
        warn(use, use.form(), "`" + use.form() + "` is written nowhere else", meant, false);
      }
    } else {
      unoffered(use, provisions.forms(name).keySet(), provisions.offered(), provisions);
    }
  }

  /** Warns of a use whose name is offered only in other forms, or in none. */
  private void unoffered(
      Mention use, Set<String> forms, Set<String> offered, Provisions provisions) {
    String text = forms.isEmpty() ? use.name() : use.form();
    String message =
        forms.isEmpty() && provisions.isOffered(text)
            ? "nothing that this command leads to can do `" + text + "`"
            : use.usage() == Usage.SEEKS
                ? "`" + text + "` has no definition, and nothing can do it"
                : "nothing can do `" + text + "`";
    warn(
        use,
        text,
        message,
        forms.isEmpty() ? provisions.meant(use, offered) : forms.iterator().next(),
        false);
  }

  private void checkPartners(String hidden, Provisions provisions, Reach reach) {
    for (Mention stray : provisions.strays(hidden)) {
      if (Reach.satisfy(reach.forms(stray), stray)) {
        String rest =
            provisions.isAlone(hidden)
                ? "nor has `" + hidden + "`"
                : "is not hidden as `" + hidden + "` is";
        warn(
            stray,
            stray.name(),
            "`" + stray.form() + "` has no partner, and " + rest,
            hidden,
            false);
      }
    }
  }

  /** A {@code mixed} word is also offered, and stands for a name only where nothing follows it. */
  private void warn(
      Mention use, String text, String message, @Nullable String meant, boolean mixed) {
    if (!reported.add(message)) {
      return;
    }
    Span span = use.span();
    Places places = new Places(context);
    List<Word> found = span == null ? places.inCommand(text) : Places.in(span, text);
    Word place = mixed ? Iterables.getLast(found, null) : Iterables.getFirst(found, null);
    place = place != null ? place : places.find(text, input.module());
    Diagnostic warning =
        Diagnostic.warning(
                place != null ? place : span == null ? context.place() : Places.start(span),
                message)
            .coded(Code.UNKNOWN_NAME);
    if (place != null && !(mixed && found.size() > 1)) {
      warning = warning.suggesting(place, meant);
    } else if (meant != null) {
      warning = warning.withHelp(Spelling.suggest(text, List.of(meant)));
    }
    if (span == null) {
      context.warn(warning);
    } else {
      warnOnce(warning);
    }
  }

  /** A slip in a statement is told once, however many commands meet it. */
  private void warnOnce(Diagnostic warning) {
    Diagnostic placed = warning.place() == null ? warning.at(context.place()) : warning;
    Set<String> told = glossaries.values().iterator().next().told;
    if (!told.contains(placed.render()) && context.warn(placed)) {
      told.add(placed.render());
    }
  }
}
