package modulo.engine.naming;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import modulo.engine.spi.Places;
import modulo.engine.spi.Review;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Warns of the names that one command leads to, and that nothing provides for. */
final class NameCheck {
  /** The commands for which a name by itself is just a term. */
  private static final Set<String> LITERAL = Set.of("red", "reduce", "match", "xmatch");

  private final Input input;
  private final Context context;
  private final Map<Module, Glossary> glossaries = new LinkedHashMap<>();
  private final Provisions provisions = new Provisions();
  private final List<Reading.Found> reached = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  private NameCheck(Input input, Context context) {
    this.input = input;
    this.context = context;
  }

  static void review(Input input, Context context) {
    NameCheck check = new NameCheck(input, context);
    if (Review.isAskedBy(input.module().signature())) {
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
    input.goals().forEach(goal -> reading.readPattern(goal, Usage.SEEKS, found));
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
        glossary(module).reading.read(term, Usage.SEEKS, found);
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
    for (Statement statement : input.module().theory().statements()) {
      Term right = statement.right();
      if (right != null) {
        includeQuotedModules(right);
      }
    }
    input.subjects().forEach(this::includeQuotedModules);
  }

  private void includeQuotedModules(Term term) {
    if (term.symbol().role().equals(Role.UP_MODULE)
        && term.argument(0) instanceof TextLiteral name) {
      Module module = reviewed(name.text());
      if (module != null) {
        glossary(module);
      }
    }
    for (int i = 0; i < term.size(); i++) {
      includeQuotedModules(term.argument(i));
    }
  }

  /** The module of that name, if there is one and it asks for a review. */
  private @Nullable Module reviewed(String name) {
    try {
      Module module = context.catalog().module(context.place().withText(name));
      return Review.isAskedBy(module.signature()) ? module : null;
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
    reached.forEach(provisions::add);
    for (Glossary glossary : glossaries.values()) {
      glossary.all.forEach(provisions::add);
      glossary.faults.forEach(this::warnOnce);
    }
    Set<Object> followed = new HashSet<>();
    for (int i = 0; i < reached.size(); i++) {
      for (Symbol symbol : reached.get(i).symbols) {
        if (followed.add(symbol)) {
          glossaries.values().forEach(each -> reached.addAll(each.byOperator.get(symbol)));
        }
      }
      for (Mention mention : reached.get(i).mentions) {
        check(mention);
        if (mention.usage() != Usage.DEFINES && followed.add(mention.name())) {
          glossaries.values().forEach(each -> reached.addAll(each.byName.get(mention.name())));
        }
      }
    }
  }

  private void check(Mention use) {
    if (provisions.lacks(use)) {
      boolean otherForm = use.usage() == Usage.ASKS && provisions.isOffered(use.name());
      String text = otherForm ? use.form() : use.name();
      String message =
          switch (use.usage()) {
            case NEEDS -> "`" + text + "` has no definition";
            case SEEKS -> "`" + text + "` has no definition, and nothing can do it";
            default -> "nothing can do `" + text + "`";
          };
      warn(use, text, message, provisions.meant(use));
    } else if (use.usage() == Usage.HIDES) {
      Mention stray = provisions.strayPartner(use.name());
      if (stray != null) {
        String message = "`" + stray.form() + "` has no partner, and nor has `" + use.name() + "`";
        warn(stray, stray.name(), message, use.name());
      }
    }
  }

  private void warn(Mention use, String text, String message, @Nullable String meant) {
    if (!reported.add(message)) {
      return;
    }
    Span span = use.span();
    Places places = new Places(context);
    List<Word> found = span == null ? places.inCommand(text) : Places.in(span, text);
    // A word that is also offered stands for an undefined name where nothing follows it.
    boolean mixed = use.usage() == Usage.NEEDS && provisions.isOffered(text);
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
