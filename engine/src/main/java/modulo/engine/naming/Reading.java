package modulo.engine.naming;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.source.Span;
import modulo.engine.spi.Places;
import modulo.engine.term.Attributes;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Reads the terms of one module for the names in them. */
final class Reading {
  /** The names in some terms, and the operators through which those may lead to more. */
  static final class Found {
    final Set<Mention> mentions = new LinkedHashSet<>();
    final Set<Symbol> symbols = new LinkedHashSet<>();
    final Set<String> strings = new HashSet<>();

    /** The operators that may build an indexed name with any index. */
    final Set<String> families = new HashSet<>();

    /** The names of the variables of a command, other than those that it recalls. */
    final Set<String> written = new HashSet<>();

    /** The parts in which a name is replaced. What they hold is not repeated here. */
    final List<Renamed> parts = new ArrayList<>();

    private final SetMultimap<Term, Usage> variables = HashMultimap.create();
    private final Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final @Nullable Span span;

    /** Whether some part is unknown, and so may offer anything. */
    boolean open;

    Found(@Nullable Span span) {
      this.span = span;
    }

    boolean makesNames() {
      return symbols.stream().anyMatch(symbol -> symbol.role().equals("string-to-qid"));
    }

    private void dropWants() {
      mentions.removeIf(each -> each.usage().isUse() && each.usage() != Usage.NEEDS);
      parts.forEach(part -> part.inner().dropWants());
    }
  }

  /** What {@code inner} offers as {@code old} is offered as {@code name} instead. */
  record Renamed(Found inner, String name, String old, String oldFamily) {}

  /** A definition gives a meaning of one sort to a name of another. */
  private record Definer(Sort name, Sort meaning) {}

  private final Places places;
  private final Printer printer;
  private final ListMultimap<Symbol, Statement> statements = LinkedListMultimap.create();
  private final List<Definer> definers = new ArrayList<>();
  private final List<Sort> offered = new ArrayList<>();
  private final Map<Symbol, List<Usage>> declared = new HashMap<>();
  private final Map<Symbol, List<Usage>> usages = new HashMap<>();

  Reading(Module module, Places places) {
    this.places = places;
    printer = new Printer(module.syntax());
    places.ownStatements(module).forEach(each -> statements.put(each.left().symbol(), each));
    for (Symbol symbol : module.signature().symbols()) {
      List<Usage> said = Usage.declared(symbol);
      if (said.isEmpty()) {
        continue;
      }
      declared.put(symbol, said);
      List<Sort> domain = symbol.ranks().get(0).domain();
      int at = said.indexOf(Usage.DEFINES);
      if (at >= 0) {
        definers.add(new Definer(domain.get(at), domain.get(at + 1)));
      }
      if (said.contains(Usage.OFFERS)) {
        offered.add(domain.get(said.indexOf(Usage.OFFERS)));
      }
    }
  }

  /** The user's own statements, by the operator on their left. */
  ListMultimap<Symbol, Statement> statements() {
    return statements;
  }

  /** The usage of a name that a command looks for. It is a use only if names can be provided. */
  Usage sought() {
    return definers.isEmpty() && offered.isEmpty() ? Usage.UNKNOWN : Usage.SEEKS;
  }

  String print(Term term) {
    return printer.printInContext(term);
  }

  /** A left side may give any of its names a meaning. */
  Found read(Statement statement) {
    Found found = new Found(statement.span());
    readPattern(statement.left(), Usage.UNKNOWN, found);
    for (Conjunct conjunct : statement.condition()) {
      conjunct.inputs().forEach(input -> read(input, Usage.UNKNOWN, found));
    }
    Term right = statement.right();
    if (right != null) {
      boolean meaning =
          statement instanceof Statement.Equation && takesMeaning(statement.left().sort());
      read(right, meaning ? Usage.NEEDS : Usage.UNKNOWN, found);
    }
    if (statement instanceof Statement.Rule) {
      // A rule speaks of whatever may come, and not only of what is offered so far.
      found.dropWants();
    }
    return found;
  }

  /** Gives all the names of a term one usage, wherever they stand. */
  void readPattern(Term term, Usage usage, Found found) {
    if (isWord(term)) {
      note(usage, term, term, found);
    } else if (isFamily(term)) {
      found.families.add(term.symbol().name());
    }
    for (int i = 0; i < term.size(); i++) {
      if (usage(term.symbol(), i) != Usage.IGNORES) {
        readPattern(term.argument(i), usage, found);
      }
    }
  }

  void read(Term term, Usage usage, Found found) {
    if (usage == Usage.OPENS) {
      found.open = true;
    } else if (term instanceof Variable variable) {
      readVariable(variable, usage, found);
    } else if (term instanceof TextLiteral string && !string.isQid()) {
      found.strings.add(TextLiteral.decode(string.text()));
    } else if (usage != Usage.IGNORES) {
      Term name = nameOf(term, usage);
      if (name == null) {
        readArguments(term, usage, found);
        return;
      }
      boolean declaredWord = usage == Usage.RECALLS && !(name instanceof TextLiteral);
      note(declaredWord ? Usage.UNKNOWN : usage, name, term, found);
      // An index may be passed on, and put to any use.
      for (int i = 0; usage == Usage.OFFERS && i < name.size(); i++) {
        readPattern(name.argument(i), Usage.UNKNOWN, found);
      }
    }
  }

  private void note(Usage usage, Term name, Term form, Found found) {
    String text = print(name);
    found.mentions.add(
        new Mention(usage, text, form == name ? text : print(form), family(name), found.span));
  }

  private String family(Term name) {
    return isWord(name) ? "" : name.symbol().name();
  }

  private void readVariable(Variable variable, Usage usage, Found found) {
    found.variables.put(variable, usage);
    if (found.span == null && usage == Usage.RECALLS) {
      found.mentions.add(new Mention(usage, variable.name(), print(variable), "", null));
    } else if (found.span == null) {
      found.written.add(variable.name());
    }
  }

  private void readArguments(Term term, Usage outer, Found found) {
    Symbol symbol = term.symbol();
    found.symbols.add(symbol);
    if (!outer.wantsOffer() && isFamily(term)) {
      found.families.add(symbol.name());
    }
    boolean branch = symbol.role().equals(Role.BRANCH);
    if (!branch && term.isNormal() && !found.seen.add(term)) {
      return;
    }
    Found inner = renamedPart(term, found);
    for (int i = 0; i < term.size(); i++) {
      Usage usage = branch && i > 0 ? outer : usage(symbol, i);
      if (usage == Usage.RENAMES) {
        if (inner != found) {
          continue;
        }
        usage = Usage.UNKNOWN;
      } else if (usage == Usage.UNKNOWN && outer == Usage.RECALLS) {
        usage = outer;
      } else if (usage == Usage.UNKNOWN
          && outer.wantsOffer()
          && !branch
          && !statements.containsKey(symbol)) {
        usage = Usage.MENTIONS;
      }
      read(term.argument(i), usage, inner);
    }
  }

  /** Where the arguments of a term belong: in a new part, if it is plain what the term renames. */
  private Found renamedPart(Term term, Found found) {
    int at = declared.getOrDefault(term.symbol(), List.of()).indexOf(Usage.RENAMES);
    if (at < 0 || at + 1 >= term.size()) {
      return found;
    }
    Term name = term.argument(at);
    Term old = term.argument(at + 1);
    if (nameOf(name, Usage.OFFERS) != name
        || nameOf(old, Usage.OFFERS) != old
        || !term.variables().isEmpty()) {
      return found;
    }
    Found inner = new Found(found.span);
    found.parts.add(new Renamed(inner, print(name), print(old), family(old)));
    return inner;
  }

  /** The name that a term is at such a place, or is a form of; null if it is something else. */
  private @Nullable Term nameOf(Term term, Usage usage) {
    if (usage == Usage.DEFINES || usage == Usage.NEEDS) {
      return isDefinable(term) ? term : null;
    }
    if (isWord(term)) {
      return term;
    }
    if (usage != Usage.OFFERS && !usage.wantsOffer()) {
      return null;
    }
    boolean form =
        term.size() == 1
            && term.symbol().arity() == 1
            && !declared.containsKey(term.symbol())
            && !statements.containsKey(term.symbol());
    Term inner = form ? nameOf(term.argument(0), usage) : null;
    return inner != null ? inner : isFamily(term) && isValue(Written.canonical(term)) ? term : null;
  }

  /** Whether a term is built by a free operator of the user's, at a sort that can be offered. */
  private boolean isFamily(Term term) {
    Symbol symbol = term.symbol();
    return term.size() > 0
        && !symbol.isAssociative()
        && !symbol.isCommutative()
        && !declared.containsKey(symbol)
        && offered.stream()
            .anyMatch(
                sort ->
                    sort.contains(
                        symbol.ranks().isEmpty() ? term.sort() : symbol.ranks().get(0).range()))
        && isBare(symbol);
  }

  /** Whether a term is ground, and nothing in it is still to be computed. */
  private boolean isValue(Term term) {
    if (term instanceof Variable) {
      return false;
    }
    Symbol symbol = term.symbol();
    boolean fixed =
        term.isNormal()
            || isBare(symbol)
            || (!statements.containsKey(symbol) && symbol.attributes().has(Attributes.Flag.CTOR));
    return fixed && (term.isAtom() || Arrays.stream(term.arguments()).allMatch(this::isValue));
  }

  /** A quoted identifier, or a constant of the user's for which there is no statement. */
  private boolean isWord(Term term) {
    return term instanceof TextLiteral literal
        ? literal.isQid()
        : !(term instanceof Variable) && term.symbol().arity() == 0 && isBare(term.symbol());
  }

  boolean isOwn(Symbol symbol) {
    return symbol.role().isEmpty()
        && !symbol.ranks().isEmpty()
        && symbol.ranks().stream().allMatch(rank -> places.isOwn(rank.span()));
  }

  private boolean isBare(Symbol symbol) {
    return !statements.containsKey(symbol) && isOwn(symbol);
  }

  private boolean isDefinable(Term term) {
    if (definers.stream().anyMatch(definer -> definer.name().contains(term.sort()))) {
      return isWord(term) || (isBare(term.symbol()) && isValue(Written.canonical(term)));
    }
    return !definers.isEmpty()
        && isWord(term)
        && !term.symbol().attributes().has(Attributes.Flag.CTOR);
  }

  /** Whether a name at a place of this sort can only stand for what it is defined as. */
  private boolean takesMeaning(Sort sort) {
    return !sort.isKind()
        && definers.stream()
            .anyMatch(
                definer ->
                    sort != definer.name()
                        && offered.stream()
                            .noneMatch(
                                each -> sort.contains(each) && !definer.name().contains(each))
                        && sort.contains(definer.name())
                        && (sort.contains(definer.meaning()) || definer.meaning().contains(sort)));
  }

  private Usage usage(Symbol symbol, int argument) {
    List<Usage> known = usages.get(symbol);
    if (known == null) {
      known = new ArrayList<>();
      for (int i = 0; i < symbol.arity(); i++) {
        known.add(stated(symbol, i));
      }
      usages.put(symbol, known);
      for (int i = 0; i < symbol.arity(); i++) {
        if (known.get(i) == Usage.UNKNOWN && statements.containsKey(symbol)) {
          known.set(i, Usage.IGNORES);
          known.set(i, inferred(symbol, i));
        }
      }
    }
    return known.isEmpty() ? Usage.UNKNOWN : known.get(Math.min(argument, known.size() - 1));
  }

  private Usage stated(Symbol symbol, int argument) {
    List<Usage> said = declared.get(symbol);
    if (said != null && said.get(argument) != Usage.UNKNOWN) {
      return said.get(argument);
    }
    List<Rank> ranks = symbol.ranks();
    return !ranks.isEmpty()
            && ranks.stream().allMatch(rank -> takesMeaning(rank.domain().get(argument)))
        ? Usage.NEEDS
        : Usage.UNKNOWN;
  }

  /** An operator whose equations only hand an argument on to one kind of use is such a use. */
  private Usage inferred(Symbol symbol, int argument) {
    Set<Usage> all = EnumSet.noneOf(Usage.class);
    for (Statement statement : statements.get(symbol)) {
      Term left = statement.left();
      if (symbol.isCommutative()
          || symbol.isAssociative()
          || !(left.argument(argument) instanceof Variable)) {
        return Usage.UNKNOWN;
      }
      all.addAll(read(statement).variables.get(left.argument(argument)));
    }
    all.remove(Usage.IGNORES);
    if (all.isEmpty() || all.contains(Usage.RECALLS) || !all.stream().allMatch(Usage::isUse)) {
      return Usage.UNKNOWN;
    }
    return all.size() == 1
        ? all.iterator().next()
        : all.contains(Usage.NEEDS) ? Usage.SEEKS : Usage.MENTIONS;
  }
}
