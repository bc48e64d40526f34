package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import modulo.engine.mixfix.Notation;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleType;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.print.Printer;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.Attributes.Valued;
import modulo.engine.term.Kind;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Statement;

/** Writes a module, or parts of it, as lines of text that can be read again. */
final class Listing {
  private final Module module;
  private final Signature signature;
  private final Printer printer;

  Listing(Module module, Printer printer) {
    this.module = module;
    this.printer = printer;
    signature = module.signature();
  }

  /**
   * The module's own declarations. Classes appear as the sorts and operators that they stand for.
   */
  List<String> module() {
    List<String> body = new ArrayList<>();
    for (Module.Import each : module.imports()) {
      boolean implied = module.type().hasObjects() && each.module().name().equals("CONFIGURATION");
      if (each.written() != null || implied) {
        body.add(each.mode() + " " + (implied ? each.module() : each.written()) + " .");
      }
    }
    addSorts(module.sorts(), module.subsorts(), body);
    module.operators().forEach(operator -> body.add(operator(operator, false)));
    body.addAll(variables());
    module.statements().forEach(statement -> body.add(printer.print(statement)));
    module.strategies().ranks().forEach(rank -> body.add(new StrategyPrinter(printer).print(rank)));
    module
        .strategies()
        .definitions()
        .forEach(
            definition ->
                body.add(
                    new StrategyPrinter(printer, module.strategies().names()).print(definition)));
    return enclosed(body);
  }

  /** The module with all its imports written into it. */
  List<String> all() {
    List<String> body = new ArrayList<>();
    addSorts(
        signature.sortNames(),
        module.closure().stream().flatMap(part -> part.subsorts().stream()).toList(),
        body);
    body.addAll(operators());
    body.addAll(variables());
    List.of(Statement.Membership.class, Statement.Equation.class, Statement.Rule.class)
        .forEach(type -> body.addAll(statements(type)));
    body.addAll(strategies());
    body.addAll(definitions());
    return enclosed(body);
  }

  private List<String> enclosed(List<String> body) {
    StringJoiner parameters = new StringJoiner(", ", "{", "}").setEmptyValue("");
    module
        .parameters()
        .forEach(
            each ->
                parameters.add(
                    each.name()
                        + " :: "
                        + Objects.requireNonNullElse(each.written(), each.theory())));
    ModuleType type = module.type().withoutObjects();
    List<String> lines =
        new ArrayList<>(List.of(type.keyword() + " " + module + parameters + " is"));
    body.forEach(line -> lines.add("  " + line));
    lines.add(type.closer());
    return lines;
  }

  private static void addSorts(
      Collection<String> sorts, List<Module.Subsort> subsorts, List<String> body) {
    if (!sorts.isEmpty()) {
      body.add((sorts.size() == 1 ? "sort " : "sorts ") + String.join(" ", sorts) + " .");
    }
    subsorts.forEach(pair -> body.add("subsort " + pair.lower() + " < " + pair.upper() + " ."));
  }

  List<String> sorts() {
    List<String> lines = new ArrayList<>();
    for (Sort sort : signature.sorts()) {
      List<String> below = new ArrayList<>();
      List<String> above = new ArrayList<>();
      for (int i = sort.kind().size() - 1; i > 0; i--) {
        Sort other = sort.kind().sort(i);
        if (other != sort && (sort.contains(other) || other.contains(sort))) {
          (sort.contains(other) ? below : above).add(other.name());
        }
      }
      int related = below.size() + above.size();
      lines.add(
          "sort "
              + sort
              + " ."
              + (related == 0
                  ? ""
                  : (related == 1 ? "\tsubsort " : "\tsubsorts ")
                      + (below.isEmpty() ? "" : String.join(" ", below) + " < ")
                      + sort
                      + (above.isEmpty() ? "" : " < " + String.join(" ", above))
                      + " ."));
    }
    return lines;
  }

  /** Polymorphs first, and then the declarations of each operator together. */
  List<String> operators() {
    List<Operator> all = new ArrayList<>();
    module.closure().forEach(part -> all.addAll(part.operators()));
    all.sort(
        Comparator.comparingInt(
            operator -> operator.isPolymorph() ? -1 : symbol(operator).index()));
    return all.stream().map(operator -> operator(operator, true)).toList();
  }

  private Symbol symbol(Operator operator) {
    return operator.isPolymorph()
        ? signature.symbols(operator.name()).get(0)
        : requireNonNull(operator.symbol(signature));
  }

  private String operator(Operator operator, boolean withDefaults) {
    StringBuilder line = new StringBuilder("op ").append(operator.name()).append(" :");
    for (int place = 1; place <= operator.domain().size() + 1; place++) {
      boolean result = place > operator.domain().size();
      SortName sort = result ? operator.range() : operator.domain().get(place - 1);
      line.append(result ? " -> " : " ")
          .append(
              operator.attributes().polymorphic().contains(result ? 0 : place)
                  ? sort.name()
                  : sort.in(signature).name());
    }
    return line + attributes(operator.attributes(), symbol(operator), withDefaults) + " .";
  }

  private String attributes(Attributes attributes, Symbol symbol, boolean withDefaults) {
    StringJoiner text = new StringJoiner(" ", " [", "]").setEmptyValue("");
    addList(Valued.POLYMORPHIC, attributes.polymorphic(), text);
    addFlags(attributes, text, Flag.CTOR, Flag.ASSOC, Flag.COMM, Flag.ITER);
    Term identity = symbol.identity();
    if (identity != null && attributes.hasIdentity()) {
      text.add(
          (!attributes.has(Flag.RIGHT_ID) ? "left " : !attributes.has(Flag.LEFT_ID) ? "right " : "")
              + "id: "
              + printer.print(identity));
    }
    addFlags(
        attributes, text, Flag.IDEM, Flag.OBJECT, Flag.MSG, Flag.CONFIG, Flag.PORTAL, Flag.PCONST);
    addList(Valued.STRATEGY, attributes.strategy(), text);
    addFlags(attributes, text, Flag.MEMO);
    addList(Valued.FROZEN, attributes.frozen(), text);
    Notation notation = module.syntax().notation(symbol);
    boolean defaults = withDefaults && !notation.bounds().isEmpty();
    if (defaults || attributes.precedence() != Attributes.NO_PRECEDENCE) {
      text.add("prec " + (defaults ? notation.precedence() : attributes.precedence()));
    }
    addList(
        Valued.GATHER,
        (defaults ? notation.gather() : attributes.gather())
            .chars()
            .mapToObj(Character::toString)
            .toList(),
        text);
    addList(Valued.FORMAT, attributes.format(), text);
    if (attributes.metadata() != null) {
      text.add("metadata " + TextLiteral.quote(attributes.metadata()));
    }
    addList(
        Valued.SPECIAL, attributes.role().isEmpty() ? List.of() : List.of(attributes.role()), text);
    return text.toString();
  }

  private static void addFlags(Attributes attributes, StringJoiner text, Flag... flags) {
    Arrays.stream(flags).filter(attributes::has).forEach(flag -> text.add(flag.spelling()));
  }

  private static void addList(Valued attribute, List<?> items, StringJoiner text) {
    if (!items.isEmpty()) {
      text.add(attribute.spelling() + " (" + ModuleExpression.join(items, " ") + ")");
    }
  }

  List<String> variables() {
    return module.syntax().variables().entrySet().stream()
        .map(each -> "var " + each.getKey() + " : " + each.getValue() + " .")
        .toList();
  }

  List<String> statements(Class<? extends Statement> type) {
    return module.theory().statements().stream()
        .filter(type::isInstance)
        .map(printer::print)
        .toList();
  }

  List<String> strategies() {
    return module.strategies().names().strategies().stream()
        .map(new StrategyPrinter(printer)::print)
        .toList();
  }

  List<String> definitions() {
    return module.strategies().allDefinitions().stream()
        .map(new StrategyPrinter(printer, module.strategies().names())::print)
        .toList();
  }

  List<String> components() {
    List<String> lines = new ArrayList<>();
    for (Kind kind : signature.kinds()) {
      lines.add((lines.isEmpty() ? "" : "\n") + kind + ":");
      for (int i = 1; i < kind.size(); i++) {
        lines.add("\t" + i + "\t" + kind.sort(i));
      }
    }
    return lines;
  }

  List<String> summary() {
    List<Operator> all =
        module.closure().stream().flatMap(part -> part.operators().stream()).toList();
    return List.of(
        "Term rewriting system:",
        "\tkinds: " + signature.kinds().size(),
        "\tsorts: " + signature.sorts().size(),
        "\tuser symbols: "
            + all.stream()
                .filter(operator -> !operator.isPolymorph())
                .map(this::symbol)
                .distinct()
                .count(),
        "\tpolymorphic operators: " + all.stream().filter(Operator::isPolymorph).count(),
        "\tmembership axioms: " + statements(Statement.Membership.class).size(),
        "\tequations: " + statements(Statement.Equation.class).size(),
        "\trules: " + statements(Statement.Rule.class).size());
  }
}
