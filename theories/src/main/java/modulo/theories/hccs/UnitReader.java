package modulo.theories.hccs;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Ability;
import modulo.theories.hccs.HccsTree.Block;
import modulo.theories.hccs.HccsTree.Connection;
import modulo.theories.hccs.HccsTree.Damaged;
import modulo.theories.hccs.HccsTree.Declaration;
import modulo.theories.hccs.HccsTree.Equation;
import modulo.theories.hccs.HccsTree.Expression;
import modulo.theories.hccs.HccsTree.Inclusion;
import modulo.theories.hccs.HccsTree.Link;
import modulo.theories.hccs.HccsTree.Observation;
import modulo.theories.hccs.HccsTree.Operators;
import modulo.theories.hccs.HccsTree.Requirement;
import modulo.theories.hccs.HccsTree.Role;
import modulo.theories.hccs.HccsTree.SortDeclaration;
import modulo.theories.hccs.HccsTree.Start;
import modulo.theories.hccs.HccsTree.Values;
import modulo.theories.hccs.HccsTree.Variables;
import modulo.theories.hccs.Unit.Carrier;
import modulo.theories.hccs.Unit.Law;

/** Checks the declarations of one block: first its sorts, then its operators, then the rest. */
final class UnitReader {
  /** The sorts of the modules that a system is made with, or is checked with. */
  private static final Set<String> LIBRARY_SORTS =
      Set.of(
          ("Bool Zero NzNat Nat NzInt Int Char String FindResult Qid Label Act ActSet ProcessId Atom"
                  + " Summand Component Process Context ActProcess Running Event Move Moves"
                  + " Proposition State Prop Formula RuleName Transition TransitionList"
                  + " ModelCheckResult")
              .split(" "));

  private static final Set<String> DECLARING = Set.of("sort", "var", "vars", "op", "ops");

  private final Block block;
  private final Map<String, Unit> earlier;
  private final Unit unit;
  private final Map<String, String> variables = new HashMap<>();

  UnitReader(Unit unit, Map<String, Unit> earlier) {
    this.block = unit.block;
    this.earlier = earlier;
    this.unit = unit;
  }

  void read() {
    own(Damaged.class).forEach(this::doubt);
    each(Inclusion.class, inclusion -> inclusion.names().forEach(this::include));
    each(Connection.class, this::connect);
    each(SortDeclaration.class, sort -> declare(sort.name(), List.of()));
    if (!block.keyword().is("dth") && !unit.doubts.attempt(() -> unit.stateSort(block.name()))) {
      doubtSorts();
    }
    each(Operators.class, this::declare);
    each(Variables.class, this::declare);
    each(Equation.class, this::state);
    each(Start.class, start -> set(start, start.keyword()));
    each(Values.class, values -> set(values, values.keyword()));
    each(Requirement.class, requirement -> set(requirement, requirement.keyword()));
    each(Observation.class, observation -> set(observation, observation.name()));
    each(Ability.class, ability -> set(ability, ability.name()));
    List<Start> starts = own(Start.class);
    for (Start start : Iterables.skip(starts, 1)) {
      unit.doubts.attempt(
          () -> {
            throw new Mistake(start.keyword(), "this system already has a start");
          });
    }
  }

  /** Notes what a faulty sentence may have declared. Its keyword stands for all of its sort. */
  private void doubt(Declaration faulty) {
    if (faulty instanceof Damaged damaged) {
      Word keyword = damaged.words().get(0);
      boolean nameless =
          DECLARING.contains(keyword.text())
              && (damaged.words().size() < 2
                  || damaged.words().get(1).is(":")
                  || damaged.words().get(1).is("."));
      if (nameless || keyword.is("inc") || !Parsing.SENTENCES.contains(keyword.text())) {
        unit.doubts.openUp();
      } else {
        unit.doubts.drop(DECLARING.contains(keyword.text()) ? damaged.words() : List.of(keyword));
      }
    } else if (faulty instanceof Inclusion || faulty instanceof Connection) {
      unit.doubts.openUp();
    } else if (faulty instanceof SortDeclaration sort) {
      unit.doubts.drop(List.of(sort.name()));
      doubtSorts();
    } else if (faulty instanceof Variables declaration) {
      unit.doubts.drop(declaration.names());
    } else if (faulty instanceof Operators operators) {
      unit.doubts.drop(operators.names());
      operators.links().forEach(link -> unit.doubts.drop(List.of(link.label().name())));
    }
  }

  private void doubtSorts() {
    unit.doubts.drop(List.of(block.name().withText("sort")));
  }

  private <T extends Declaration> List<T> own(Class<T> type) {
    return block.body().stream().filter(type::isInstance).map(type::cast).toList();
  }

  private <T extends Declaration> void each(Class<T> type, Consumer<T> reader) {
    for (T declaration : own(type)) {
      if (!unit.doubts.attempt(() -> reader.accept(declaration))) {
        doubt(declaration);
      }
    }
  }

  private void set(Declaration setting, Word place) {
    if (!block.keyword().is("system")) {
      throw new Mistake(place, "this declaration belongs in a `system`");
    }
    unit.settings.add(setting);
  }

  private Unit include(Word name) {
    Unit other = earlier.get(name.text());
    if (other == null) {
      unit.doubts.requireCertain(name);
      throw Mistake.unknown(name, "nothing above is named `" + name + "`", earlier.keySet());
    }
    List<String> layers = List.of("dth", "bth", "system");
    Word kind = other.block.keyword();
    if (layers.indexOf(kind.text()) > layers.indexOf(block.keyword().text())) {
      throw new Mistake(name, "a `" + block.keyword() + "` cannot include a `" + kind + "`");
    }
    unit.doubts.inherit(other.doubts);
    other.sorts.values().forEach(sort -> add(sort, name));
    other.operations.forEach(operation -> add(operation, name));
    unit.laws.addAll(other.laws);
    unit.settings.addAll(other.settings);
    return other;
  }

  private void connect(Connection connection) {
    if (!connection.renamed().is("Tuple")) {
      throw new Mistake(connection.renamed(), "only the sort `Tuple` can be renamed");
    }
    List<String> components = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (Word part : connection.parts()) {
      String sort = include(part).stateSort(part);
      if (!unit.within(sort).stream().allMatch(used::add)) {
        throw new Mistake(part, "`" + part + "` shares its state with another of these objects");
      }
      components.add(sort);
    }
    declare(connection.sort(), components);
  }

  private void declare(Word sort, List<String> components) {
    if (LIBRARY_SORTS.contains(sort.text())) {
      throw new Mistake(sort, "the library has a sort `" + sort + "`; choose another name");
    }
    add(new Carrier(sort, !block.keyword().is("dth"), block.name().text(), components), sort);
  }

  private void add(Carrier sort, Word place) {
    Carrier other = unit.sorts.putIfAbsent(sort.name().text(), sort);
    if (other != null && !other.equals(sort)) {
      throw new Mistake(place, "the sort `" + sort.name() + "` is declared twice")
          .relating(other.name().span(), "the earlier declaration");
    }
  }

  private void add(ObjectOperation operation, Word place) {
    for (ObjectOperation other : unit.operations) {
      if (other != operation
          && other.name().is(operation.name().text())
          && other.domain().equals(operation.domain())
          && (!other.domain().isEmpty() || other.range().equals(operation.range()))) {
        throw new Mistake(
                place, "`" + other.name() + "` is already declared, as " + other.profile())
            .relating(other.name().span(), "the earlier declaration");
      }
    }
    unit.operations.add(operation);
  }

  private void declare(Operators operators) {
    for (Word sort : operators.domain()) {
      unit.doubts.attempt(() -> unit.known(sort));
    }
    unit.doubts.attempt(() -> unit.known(operators.range()));
    List<String> domain = operators.domain().stream().map(unit::known).toList();
    String range = unit.known(operators.range());
    for (int i = 1; i < domain.size(); i++) {
      if (unit.isHidden(domain.get(i))) {
        throw new Mistake(operators.domain().get(i), "only the first argument can be a state");
      }
    }
    for (Word name : operators.names()) {
      ObjectOperation operation = new ObjectOperation(name, domain, range, operators.links());
      if (unit.isHidden(operation.owner()) && unit.isHidden(range) && !operation.isMethod()) {
        throw new Mistake(operators.range(), "a method must return the state of its own object");
      }
      if (name.is("true") || name.is("false") || (name.is("not") && range.equals("Bool"))) {
        throw new Mistake(name, "the library has an operator `" + name + "`; choose another name");
      }
      operators.links().forEach(link -> check(link, operation));
      add(operation, name);
    }
  }

  private void check(Link link, ObjectOperation operation) {
    Word name = link.label().name();
    boolean sends = link.role() == Role.SENDS;
    if (!unit.isHidden(operation.owner()) || sends == operation.isMethod()) {
      throw new Mistake(
          name,
          sends
              ? "only an attribute can send"
              : "only a method can " + (link.role() == Role.RECEIVES ? "receive" : "synchronise"));
    }
    if (sends && !link.label().complement()) {
      throw new Mistake(name, "an attribute sends on a complement", "write `~" + name + "`")
          .replacing(name.start(), "~");
    }
    if (link.role() == Role.RECEIVES
        && !(link.index().text().matches("[1-9][0-9]{0,5}")
            && Integer.parseInt(link.index().text()) < operation.domain().size())) {
      throw new Mistake(
          link.index(),
          "`" + operation.name() + "` has no visible argument " + link.index(),
          "the arguments after the state are counted from 1");
    }
  }

  private void declare(Variables declaration) {
    for (Word name : declaration.names()) {
      if (variables.put(name.text(), unit.known(declaration.sort())) != null
          || unit.operations.stream().anyMatch(other -> other.name().is(name.text()))) {
        throw new Mistake(name, "`" + name + "` is already declared");
      }
    }
  }

  private void state(Equation equation) {
    Expression left = equation.left();
    Word head = left.head();
    Sorting sorting = new Sorting(unit, variables);
    for (Word word : Streams.concat(heads(left), heads(equation.right())).toList()) {
      unit.doubts.attempt(() -> sorting.requireKnown(word));
    }
    String sort = sorting.commonSort(left, equation.right());
    if (variables.containsKey(head.text()) || head.is("if") || head.is("==") || head.is("<")) {
      throw new Mistake(head, "the left side must begin with a declared operator");
    }
    if (equation.keyword().is("quotient") && !unit.isHidden(sort)) {
      throw new Mistake(head, "a quotient equates states, but this is a term of sort " + sort);
    }
    List<String> bound = heads(left).map(Word::text).toList();
    for (Word word : heads(equation.right()).toList()) {
      if (variables.containsKey(word.text()) && !bound.contains(word.text())) {
        throw new Mistake(word, "the variable `" + word + "` does not occur on the left")
            .coded(Code.UNBOUND_VARIABLE);
      }
    }
    String text = sorting.term(left, sort) + " = " + sorting.term(equation.right(), sort);
    unit.laws.add(new Law(text, left, block.keyword().is("dth")));
  }

  static Stream<Word> heads(Expression term) {
    return Streams.stream(Traverser.forTree(Expression::arguments).depthFirstPreOrder(term))
        .map(Expression::head);
  }
}
