package modulo.engine.elaborate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.module.AttributeReader;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleBuilder;
import modulo.engine.module.ModuleType;
import modulo.engine.module.ObjectCompletion;
import modulo.engine.module.Operator;
import modulo.engine.module.OperatorCheck;
import modulo.engine.module.SortName;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Header;
import modulo.engine.syntax.JoinedSentences;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Unsupported;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of one module into a {@link Module}. A faulty declaration is reported and left
 * out, and what mentions a name that it would have declared is left out in silence.
 */
final class Elaborator {
  private static final Set<String> DECLARING = Set.of("op", "ops", "var", "vars");

  /** Stands among the dropped words of a module that rests on an unsupported one. */
  private static final String LACKS_FEATURE = "unsupported import";

  private record Identity(Operator operator, List<Word> words) {}

  private final ModuleText text;
  private List<Declaration> declarations;
  private final Catalog catalog;
  private final Consumer<Diagnostic> problems;
  private final ModuleBuilder builder;
  private final Set<String> dropped;
  private final List<Identity> identities = new ArrayList<>();
  private final Map<String, Word> lastDeclarations = new HashMap<>();
  private boolean importMissing;
  private @Nullable Span flaw;
  private @Nullable Set<String> nameTokens;

  Elaborator(ModuleText text, Catalog catalog, Consumer<Diagnostic> problems) {
    this.text = text;
    this.catalog = catalog;
    this.problems = Code.DECLARATION.asDefault(problems);
    builder =
        new ModuleBuilder(
            text.header().name().text(), ModuleType.of(text.keyword()), catalog.names());
    dropped = new HashSet<>(text.dropped());
    importMissing =
        !Collections.disjoint(
            dropped, List.of("protecting", "pr", "extending", "ex", "including", "inc"));
    declarations = ObjectSyntax.expand(text, this.problems);
  }

  /** {@code automatic} gives the mode of each module that is imported without being named. */
  Module elaborate(Map<String, String> automatic) {
    Word name = text.header().name();
    for (Header.Parameter parameter : text.header().parameters()) {
      importing(
          parameter.theory().place(),
          () ->
              builder.addParameter(
                  new Module.Parameter(
                      parameter.name().text(),
                      catalog.evaluate(parameter.theory(), List.of()),
                      parameter.theory()),
                  catalog.algebra()::parameter));
    }
    for (Map.Entry<String, String> each : automatic.entrySet()) {
      importing(
          name,
          () ->
              builder.addImport(
                  new Module.Import(
                      each.getValue(), catalog.module(name.withText(each.getKey())), null)));
    }
    Set<Declaration> imported = Collections.newSetFromMap(new IdentityHashMap<>());
    addImports(imported);
    if (!catalog.isBuildingPrelude()) {
      declarations = new JoinedSentences(this::isName, problems, dropped).part(declarations);
      addImports(imported);
    }
    forEach(
        Declaration.Sorts.class,
        sorts -> sorts.names().forEach(sort -> builder.addSort(sort.text(), sort.span())));
    forEach(Declaration.Subsorts.class, this::addSubsorts);
    Signature signature = builder.closeSorts(clash -> problems.accept(clash.at(name)));
    forEach(Declaration.Operators.class, operators -> addOperators(operators, signature));
    forEach(Declaration.Variables.class, variables -> addVariables(variables, signature));
    Module module = builder.build();
    module.closure().forEach(part -> dropped.addAll(part.dropped));
    module.dropped.addAll(dropped);
    for (Module.Import each : module.imports()) {
      flaw = flaw == null ? each.module().flaw : flaw;
    }
    module.flaw = flaw;
    if (!catalog.isBuildingPrelude()) {
      checkPreregularity(module);
    }
    catalog.allowQuoting(module.syntax());
    for (Identity identity : identities) {
      attempt(identity.words().get(0), () -> setIdentity(identity, module));
    }
    module.setBody(() -> statements(module));
    List<Strategy.Rank> ranks = new ArrayList<>();
    forEach(
        Declaration.Strategies.class, declaration -> addStrategies(declaration, signature, ranks));
    module.strategies().set(ranks, () -> definitions(module));
    return module;
  }

  private void addImports(Set<Declaration> done) {
    for (Declaration each : declarations) {
      if (each instanceof Declaration.Import declaration && done.add(declaration)) {
        importing(declaration.module().place(), () -> addImport(declaration));
      }
    }
  }

  /** Whether a word is all or part of a name that this module declares or imports. */
  private boolean isName(String word) {
    if (nameTokens == null) {
      nameTokens = nameTokens();
    }
    return nameTokens.contains(word);
  }

  private Set<String> nameTokens() {
    List<String> names = new ArrayList<>(builder.knownSorts());
    builder.imported.forEach(part -> part.operators().forEach(each -> names.add(each.name())));
    forEach(Declaration.Sorts.class, each -> names.addAll(Word.texts(each.names())));
    forEach(Declaration.Operators.class, each -> names.addAll(Word.texts(each.names())));
    forEach(Declaration.Variables.class, each -> names.addAll(Word.texts(each.names())));
    Set<String> tokens = new HashSet<>();
    for (String name : names) {
      tokens.addAll(Names.split(name));
    }
    return tokens;
  }

  private void checkPreregularity(Module module) {
    for (Symbol symbol : module.signature().symbols()) {
      String fault = Preregularity.fault(symbol);
      if (fault != null
          && module.closure().stream().noneMatch(part -> part.irregular.contains(symbol.name()))) {
        module.irregular.add(symbol.name());
        Diagnostic warning =
            Diagnostic.warning(
                lastDeclarations.getOrDefault(symbol.name(), text.header().name()),
                "`" + Names.unescape(symbol.name()) + "` is not preregular: " + fault,
                "declare it once more for that case, with a sort below both, so that each term has a least sort");
        for (Rank rank : symbol.ranks()) {
          warning = warning.relating(rank.span(), "the operator is declared here");
        }
        problems.accept(warning);
      }
    }
  }

  private <T extends Declaration> void forEach(Class<T> type, Consumer<T> action) {
    for (Declaration declaration : declarations) {
      if (type.isInstance(declaration)) {
        action.accept(type.cast(declaration));
      }
    }
  }

  /** Returns whether the action went well. */
  private boolean attempt(Word place, Runnable action) {
    try {
      action.run();
      return true;
    } catch (Mistake mistake) {
      Diagnostic diagnostic = mistake.at(place);
      String word = requireNonNull(diagnostic.place()).text();
      boolean consequence =
          mistake.isUnknownName()
              ? importMissing || dropped.contains(word)
              : mistake.isMisfit() && mayFollowFromDropped(word);
      if (!consequence) {
        problems.accept(diagnostic);
      }
      if (mistake.isUnknownName() && !mistake.isMisspelling()) {
        dropped.add(word);
      }
      return false;
    }
  }

  /** Whether a term may fail at a word only because a subsort or an overloading was left out. */
  private boolean mayFollowFromDropped(String word) {
    return importMissing
        || !Collections.disjoint(dropped, List.of("subsort", "subsorts", "__"))
        || (dropped.contains(word) && !List.of("(", ")", ".").contains(word));
  }

  private void importing(Word place, Runnable action) {
    try {
      action.run();
    } catch (Catalog.Cycle cycle) {
      throw cycle.at(place);
    } catch (Mistake mistake) {
      if (!mistake.isConsequence()) {
        problems.accept(mistake.at(place).orCoded(Code.MODULE));
      }
      importMissing = true;
      flaw = flaw == null ? requireNonNull(mistake.at(place).place()).span() : flaw;
      if (Unsupported.ofModule(requireNonNull(mistake.at(place).place()).text()) != null) {
        dropped.add(LACKS_FEATURE);
      }
    }
  }

  private void addImport(Declaration.Import declaration) {
    String written = declaration.mode().text();
    String mode =
        written.startsWith("pr")
            ? "protecting"
            : written.startsWith("ex") ? "extending" : "including";
    Module module = imported(declaration.module());
    builder.type.requireImportable(module);
    if (module.dropped.contains(LACKS_FEATURE)) {
      importMissing = true;
    }
    builder.addImport(new Module.Import(mode, module, declaration.module()));
  }

  /** A name that lacks only its capitals, as {@code Int}, is reported and then read with them. */
  private Module imported(ModuleExpression expression) {
    try {
      return catalog.evaluate(expression, builder.parameters());
    } catch (Mistake mistake) {
      Word name = expression.place();
      String capitals = name.text().toUpperCase(Locale.ROOT);
      if (!(expression instanceof ModuleExpression.Named)
          || mistake.diagnostic().fixes().stream()
              .noneMatch(fix -> fix.replacement().equals(capitals))) {
        throw mistake;
      }
      problems.accept(mistake.at(name).orCoded(Code.MODULE));
      return catalog.module(name.withText(capitals));
    }
  }

  private String knownSort(Word sort) {
    if (!builder.knownSorts().contains(sort.text())) {
      throw Mistake.unknown(sort, "no sort is named `" + sort + "`", builder.knownSorts());
    }
    return sort.text();
  }

  private void addSubsorts(Declaration.Subsorts declaration) {
    List<Word> below = List.of();
    for (List<Word> level : declaration.levels()) {
      List<Word> known = new ArrayList<>(level);
      if (known.removeIf(sort -> !attempt(sort, () -> knownSort(sort)))) {
        dropped.add("subsort");
        flaw = flaw == null ? level.get(0).span() : flaw;
      }
      for (Word lower : below) {
        for (Word upper : known) {
          attempt(upper, () -> builder.addSubsort(lower.text(), upper.text()));
        }
      }
      below = known;
    }
  }

  private SortName sortName(Declaration.Type type, boolean asKind) {
    type.sorts().forEach(this::knownSort);
    return new SortName(type.sorts().get(0).text(), type.kind() || asKind);
  }

  private void addOperators(Declaration.Operators declaration, Signature signature) {
    boolean failed = false;
    for (Word name : declaration.names()) {
      lastDeclarations.put(name.text(), name);
      if (declaration.names().size() > 1 && name.is("`,")) {
        problems.accept(
            Diagnostic.warning(
                name,
                "this comma is declared as an operator of its own",
                "separate the names by blanks alone"));
      }
      failed |=
          dropped.contains(name.text())
              && declaration.attributes().stream().anyMatch(each -> each.name().is("ditto"));
      failed = failed || !attempt(name, () -> addOperator(name, declaration, signature));
      if (failed) {
        dropped.add(name.text());
        dropped.addAll(Names.split(name.text()));
      }
    }
  }

  private void addOperator(Word name, Declaration.Operators declaration, Signature signature) {
    Declaration.Profile profile = declaration.profile();
    AttributeReader reader = new AttributeReader(declaration.attributes(), profile.domain().size());
    Attributes attributes = reader.attributes();
    List<SortName> sorts = new ArrayList<>();
    for (int place = 1; place <= profile.domain().size() + 1; place++) {
      boolean result = place > profile.domain().size();
      Declaration.Type type = result ? profile.range() : profile.domain().get(place - 1);
      boolean any = attributes.polymorphic().contains(result ? 0 : place);
      sorts.add(any ? new SortName("Universal", false) : sortName(type, profile.partial()));
    }
    SortName range = sorts.remove(sorts.size() - 1);
    Operator written = new Operator(name.text(), sorts, range, attributes, name.span());
    if (reader.secondIdentity() != null) {
      problems.accept(
          Diagnostic.warning(
              reader.secondIdentity(),
              "an operator has only one identity",
              "the first is used on this side too"));
    }
    if (reader.surplus() != null) {
      problems.accept(
          Diagnostic.warning(
              reader.surplus(),
              "this names an argument that `" + Names.unescape(name.text()) + "` lacks",
              "that number is passed over"));
    }
    if (name.is("_") && sorts.size() == 1) {
      problems.accept(
          Diagnostic.warning(
              name,
              "this operator is not invisible: it must be written in prefix form, as `_(X)`",
              "to use one sort in the place of another, declare a subsort"));
    }
    Word hooks = reader.hooks();
    if (hooks != null) {
      OperatorCheck.requireBuiltIn(written, signature, hooks);
    }
    Operator operator = builder.addOperator(written);
    if (!catalog.isBuildingPrelude()) {
      OperatorCheck.warnOfIdleAttributes(written, signature, name, problems);
    }
    if (!reader.identity().isEmpty() && !operator.isPolymorph()) {
      identities.add(new Identity(operator, reader.identity()));
    }
  }

  private void addVariables(Declaration.Variables declaration, Signature signature) {
    boolean declared =
        attempt(
            declaration.type().sorts().get(0),
            () -> {
              Sort sort = sortName(declaration.type(), false).in(signature);
              for (Word name : declaration.names()) {
                if (name.is(",")) {
                  problems.accept(
                      Diagnostic.warning(
                              name,
                              "these are separated by blanks, not by commas",
                              "leave out the comma")
                          .coded(Code.SYNTAX)
                          .replacing(name, " "));
                } else {
                  builder.addVariable(name.text(), sort);
                }
              }
            });
    if (!declared) {
      dropped.addAll(Word.texts(declaration.names()));
    }
  }

  private void setIdentity(Identity identity, Module module) {
    Symbol symbol = requireNonNull(identity.operator().symbol(module.signature()));
    List<Word> words = identity.words();
    Kind kind = symbol.domain().get(symbol.attributes().has(Attributes.Flag.LEFT_ID) ? 0 : 1);
    Term element =
        Written.canonical(module.syntax().term(kind, words, words.get(words.size() - 1), problems));
    if (!element.variables().isEmpty()) {
      throw new Mistake("an identity cannot contain variables");
    }
    if (symbol.identity() != null && !element.equals(symbol.identity())) {
      throw new Mistake(
              "another declaration of `"
                  + Names.unescape(symbol.name())
                  + "` has a different identity")
          .relating(symbol.ranks().get(0).span(), "the first declaration");
    }
    symbol.setIdentity(element);
  }

  private List<Statement> statements(Module module) {
    StatementReader reader = new StatementReader(module, problems);
    forEach(Declaration.Text.class, this::noteSwallowed);
    List<Statement> statements = new ArrayList<>();
    forEach(
        Declaration.Text.class,
        written -> {
          if (!isDefinition(written)
              && !attempt(
                  written.keyword(), () -> statements.add(statement(module, reader, written)))
              && written.words().size() > 1
              && written.words().get(0).is("[")) {
            String label = written.words().get(1).text();
            dropped.add(label);
            module.dropped.add(label);
          }
        });
    return statements;
  }

  private Statement statement(Module module, StatementReader reader, Declaration.Text written) {
    Statement statement = reader.read(written);
    return reader.executable(
        builder.type.hasObjects() ? new ObjectCompletion(module, statement).result() : statement,
        written);
  }

  /** A statement without its period swallows the next declaration, whose names are then unknown. */
  private void noteSwallowed(Declaration.Text written) {
    boolean names = false;
    for (Word word : written.words()) {
      if (names) {
        dropped.addAll(Names.split(word.text()));
      }
      names = names ? !word.is(":") : DECLARING.contains(word.text()) && word.startsLine();
    }
  }

  private boolean isDefinition(Declaration.Text written) {
    return builder.type.hasStrategies() && written.keyword().text().endsWith("sd");
  }

  private void addStrategies(
      Declaration.Strategies declaration, Signature signature, List<Strategy.Rank> ranks) {
    boolean declared =
        attempt(
            declaration.keyword(),
            () -> {
              if (!builder.type.hasStrategies()) {
                throw new Mistake(
                    null,
                    "strategies are declared in a strategy module",
                    "write `smod` and `endsm`");
              }
              List<Sort> domain =
                  declaration.profile().domain().stream()
                      .map(type -> sortName(type, false).in(signature))
                      .toList();
              Sort subject = sortName(declaration.profile().range(), false).in(signature);
              Annotations annotations =
                  new Annotations(
                      null,
                      Set.of(),
                      new AttributeReader(declaration.attributes(), 0).attributes().metadata(),
                      null);
              declaration
                  .names()
                  .forEach(
                      name ->
                          ranks.add(
                              new Strategy.Rank(
                                  name.text(), domain, subject, annotations.at(name.span()))));
            });
    if (!declared) {
      dropped.addAll(Word.texts(declaration.names()));
    }
  }

  private List<Strategy.Definition> definitions(Module module) {
    List<Strategy.Definition> definitions = new ArrayList<>();
    forEach(
        Declaration.Text.class,
        written -> {
          if (isDefinition(written)) {
            attempt(
                written.keyword(),
                () -> definitions.add(new StatementReader(module, problems).definition(written)));
          }
        });
    return definitions;
  }
}
