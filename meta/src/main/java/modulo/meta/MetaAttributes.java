package modulo.meta;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import modulo.engine.mixfix.Notation;
import modulo.engine.source.Mistake;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Annotations.Mark;
import org.jspecify.annotations.Nullable;

/** Carries the attributes of operators and statements between the levels. */
final class MetaAttributes {
  /** The role of a meta-attribute is its spelling, but {@code object} is the role of an object. */
  private static final Map<String, Flag> FLAGS =
      EnumSet.complementOf(EnumSet.of(Flag.LEFT_ID, Flag.RIGHT_ID, Flag.PCONST, Flag.DITTO))
          .stream()
          .collect(
              Collectors.toUnmodifiableMap(
                  flag -> flag == Flag.OBJECT ? "object-flag" : flag.spelling(), flag -> flag));

  private static final Map<String, Mark> MARKS =
      EnumSet.complementOf(EnumSet.of(Mark.DNT)).stream()
          .collect(Collectors.toUnmodifiableMap(Mark::spelling, mark -> mark));

  private static final Map<String, Set<Flag>> IDENTITIES =
      Map.of(
          "id",
          Set.of(Flag.LEFT_ID, Flag.RIGHT_ID),
          "left-id",
          Set.of(Flag.LEFT_ID),
          "right-id",
          Set.of(Flag.RIGHT_ID));

  private final Vocabulary words;

  MetaAttributes(Vocabulary words) {
    this.words = words;
  }

  /** {@code identity} is the meta-term of the operator's identity, if it has one. */
  Term up(Attributes attributes, @Nullable Term identity) {
    List<Term> all = new ArrayList<>();
    FLAGS.forEach(
        (role, flag) -> all.addAll(attributes.has(flag) ? List.of(words.make(role)) : List.of()));
    if (identity != null && attributes.hasIdentity()) {
      all.add(
          words.make(
              !attributes.has(Flag.RIGHT_ID)
                  ? "left-id"
                  : !attributes.has(Flag.LEFT_ID) ? "right-id" : "id",
              identity));
    }
    List<Integer> strategy = new ArrayList<>(attributes.strategy());
    if (!strategy.isEmpty() && strategy.get(strategy.size() - 1) != 0) {
      strategy.add(0);
    }
    Map.of("strat", strategy, "frozen", attributes.frozen(), "poly", attributes.polymorphic())
        .forEach(
            (role, places) -> {
              if (!places.isEmpty()) {
                all.add(
                    words.make(
                        role, words.join("nat-list", places.stream().map(words::number).toList())));
              }
            });
    Map.of(
            "gather",
            attributes.gather().chars().mapToObj(Character::toString).toList(),
            "format",
            attributes.format())
        .forEach(
            (role, marks) -> {
              if (!marks.isEmpty()) {
                all.add(words.make(role, words.qids("qid-list", marks)));
              }
            });
    if (attributes.precedence() != Attributes.NO_PRECEDENCE) {
      all.add(words.make("prec", words.number(attributes.precedence())));
    }
    if (attributes.metadata() != null) {
      all.add(words.make("metadata", words.string(attributes.metadata())));
    }
    if (!attributes.role().isEmpty() && !attributes.role().equals(Role.CONNECTIVE)) {
      all.add(
          words.make(
              "special",
              words.make("id-hook", words.qid(attributes.role()), words.make("qid-list"))));
    }
    return words.join("attribute-set", all);
  }

  /** The argument of each attribute, or the attribute itself if it has none, by its role. */
  private Map<String, Term> byRole(Term quoted, Set<String> flags, Set<String> others) {
    Map<String, Term> given = new HashMap<>();
    for (Term attribute : words.items("attribute-set", quoted)) {
      String role = words.role(attribute);
      if (!flags.contains(role) && !others.contains(role)) {
        throw words.unexpected("an attribute that fits here", attribute);
      }
      given.put(role, attribute.size() == 0 ? attribute : attribute.argument(0));
    }
    return given;
  }

  /** The meta-term of the identity among the attributes of an operator, if there is one. */
  @Nullable Term identity(Term quoted) {
    return words.items("attribute-set", quoted).stream()
        .filter(each -> IDENTITIES.containsKey(words.role(each)))
        .map(each -> each.argument(0))
        .findFirst()
        .orElse(null);
  }

  Attributes down(Term quoted) {
    Map<String, Term> given =
        byRole(
            quoted,
            FLAGS.keySet(),
            Set.of(
                "id",
                "left-id",
                "right-id",
                "strat",
                "frozen",
                "poly",
                "prec",
                "gather",
                "format",
                "metadata",
                "special"));
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String role : given.keySet()) {
      flags.addAll(
          FLAGS.containsKey(role)
              ? Set.of(FLAGS.get(role))
              : IDENTITIES.getOrDefault(role, Set.of()));
    }
    Term precedence = given.get("prec");
    Term hook = given.get("special");
    if (hook != null) {
      words.expect(hook, "one `id-hook`", "id-hook");
    }
    String gather = String.join("", marks(given.get("gather")));
    List<Integer> frozen = places(given.get("frozen"));
    if ((precedence != null && words.natural(precedence) > Notation.ANY)
        || !gather.matches("[eE&]*")
        || frozen.contains(0)) {
      throw new Mistake(
          "an operator has a `prec`, `gather` or `frozen` attribute that is out of range");
    }
    return new Attributes(
        flags,
        places(given.get("strat")),
        frozen,
        places(given.get("poly")),
        precedence == null ? Attributes.NO_PRECEDENCE : (int) words.natural(precedence),
        gather,
        marks(given.get("format")),
        hook == null ? "" : words.text(hook.argument(0)),
        text(given.get("metadata")));
  }

  private List<Integer> places(@Nullable Term list) {
    return list == null
        ? List.of()
        : words.items("nat-list", list).stream()
            .map(item -> (int) Math.min(words.natural(item), Integer.MAX_VALUE))
            .toList();
  }

  private List<String> marks(@Nullable Term list) {
    return list == null ? List.of() : words.texts("qid-list", list);
  }

  private @Nullable String text(@Nullable Term literal) {
    return literal == null ? null : words.text(literal);
  }

  Term up(Annotations annotations, UpTerms terms) {
    List<Term> all = new ArrayList<>();
    MARKS.forEach(
        (role, mark) -> all.addAll(annotations.has(mark) ? List.of(words.make(role)) : List.of()));
    if (annotations.label() != null) {
      all.add(words.make("label", words.qid(annotations.label())));
    }
    if (annotations.metadata() != null) {
      all.add(words.make("metadata", words.string(annotations.metadata())));
    }
    if (annotations.print() != null) {
      all.add(
          words.make(
              "print",
              words.join(
                  "qid-list",
                  annotations.print().stream()
                      .map(
                          item ->
                              item.variable() == null
                                  ? words.qid(TextLiteral.quote(item.text()))
                                  : terms.term(item.variable()))
                      .toList())));
    }
    return words.join("attribute-set", all);
  }

  Annotations down(Term quoted, DownTerms terms) {
    Map<String, Term> given = byRole(quoted, MARKS.keySet(), Set.of("label", "metadata", "print"));
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    given.keySet().stream().filter(MARKS::containsKey).forEach(role -> marks.add(MARKS.get(role)));
    Term print = given.get("print");
    List<Annotations.Printed> printed =
        print == null
            ? null
            : words.items("qid-list", print).stream()
                .map(
                    item ->
                        TextLiteral.isString(words.text(item))
                            ? new Annotations.Printed(TextLiteral.unquote(words.text(item)), null)
                            : new Annotations.Printed("", terms.variable(item)))
                .toList();
    return new Annotations(text(given.get("label")), marks, text(given.get("metadata")), printed);
  }
}
