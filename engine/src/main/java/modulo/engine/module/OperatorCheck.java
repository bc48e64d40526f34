package modulo.engine.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Checks that an operator's name, sorts and attributes fit together, and fit its overloads. */
public final class OperatorCheck {
  private static final Set<Flag> AXIOMS =
      EnumSet.of(Flag.ASSOC, Flag.COMM, Flag.IDEM, Flag.ITER, Flag.LEFT_ID, Flag.RIGHT_ID);

  private OperatorCheck() {}

  /** Returns the operator with the attributes that {@code ditto} stands for. */
  static Operator resolve(Operator operator, Signature signature) {
    int arity = operator.domain().size();
    Attributes attributes = operator.attributes();
    int holes = Collections.frequency(Names.split(operator.name()), "_");
    // In a quoted identifier, underscores need not stand for arguments.
    if (holes != 0 && holes != arity && !operator.name().startsWith("'")) {
      throw new Mistake(
          "`"
              + Names.unescape(operator.name())
              + "` has "
              + count(holes, "underscore")
              + ", but takes "
              + count(arity, "argument"));
    }
    if (!attributes.gather().isEmpty() && attributes.gather().length() != arity) {
      throw new Mistake("`gather` needs one mark for each of the " + count(arity, "argument"));
    }
    for (List<Integer> places :
        List.of(attributes.strategy(), attributes.frozen(), attributes.polymorphic())) {
      if (!places.isEmpty() && Collections.max(places) > arity) {
        throw new Mistake(
            "there is no argument "
                + Collections.max(places)
                + ": the operator takes "
                + count(arity, "argument"));
      }
    }
    Map<Flag, String> misfits = misfits(operator, signature);
    if (operator.isPolymorph()) {
      Set<Flag> flags = EnumSet.noneOf(Flag.class);
      flags.addAll(attributes.flags());
      flags.removeAll(misfits.keySet());
      return new Operator(
          operator.name(),
          operator.domain(),
          operator.range(),
          attributes.withFlags(flags),
          operator.span());
    }
    if (!attributes.has(Flag.DITTO)) {
      if (!misfits.isEmpty()) {
        throw new Mistake(misfits.values().iterator().next());
      }
      return operator;
    }
    Symbol earlier = operator.symbol(signature);
    if (earlier == null) {
      throw new Mistake(
          "`ditto` needs an earlier declaration of `"
              + Names.unescape(operator.name())
              + "` on the same kinds");
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(earlier.attributes().flags());
    flags.remove(Flag.CTOR);
    if (attributes.has(Flag.CTOR)) {
      flags.add(Flag.CTOR);
    }
    return new Operator(
        operator.name(),
        operator.domain(),
        operator.range(),
        earlier
            .attributes()
            .withFlags(flags)
            .withRole(attributes.role().isEmpty() ? earlier.role() : attributes.role()),
        operator.span());
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The attributes that do not fit the operator's sorts or each other, with the reasons. */
  private static Map<Flag, String> misfits(Operator operator, Signature signature) {
    Attributes attributes = operator.attributes();
    // The result's kind, and then those of the arguments. Polymorphic places have one of their own.
    List<Optional<Kind>> kinds = new ArrayList<>();
    for (int place = 0; place <= operator.domain().size(); place++) {
      SortName sort = place == 0 ? operator.range() : operator.domain().get(place - 1);
      kinds.add(
          attributes.polymorphic().contains(place)
              ? Optional.empty()
              : Optional.of(sort.in(signature).kind()));
    }
    Map<Flag, String> misfits = new EnumMap<>(Flag.class);
    for (Flag axiom : AXIOMS) {
      String reason = attributes.has(axiom) ? misfit(axiom, kinds) : null;
      if (reason != null) {
        misfits.put(axiom, reason);
      }
    }
    if (attributes.has(Flag.ASSOC)
        && attributes.has(Flag.IDEM)
        && !misfits.containsKey(Flag.ASSOC)) {
      misfits.put(
          Flag.IDEM, "`idem` cannot be combined with `assoc`; write an equation such as `X X = X`");
    }
    if (operator.isPolymorph() && attributes.has(Flag.DITTO)) {
      misfits.put(Flag.DITTO, "a polymorphic operator cannot have `ditto`");
    }
    return misfits;
  }

  private static @Nullable String misfit(Flag axiom, List<Optional<Kind>> kinds) {
    boolean identity = axiom == Flag.LEFT_ID || axiom == Flag.RIGHT_ID;
    String name = "`" + (identity ? "id:" : axiom.spelling()) + "`";
    int arity = kinds.size() - 1;
    if (arity != (axiom == Flag.ITER ? 1 : 2)) {
      return name
          + " needs an operator with "
          + (axiom == Flag.ITER ? "one argument" : "two arguments");
    }
    if (identity && kinds.contains(Optional.<Kind>empty())) {
      return "a polymorphic operator cannot have an identity";
    }
    boolean first = kinds.get(1).equals(kinds.get(0));
    boolean last = kinds.get(arity).equals(kinds.get(0));
    boolean fits =
        switch (axiom) {
          case COMM -> kinds.get(1).equals(kinds.get(2));
          case LEFT_ID -> last;
          case RIGHT_ID -> first;
          default -> first && last;
        };
    return fits
        ? null
        : name
            + (axiom == Flag.COMM
                ? " needs both arguments in one kind"
                : " needs the arguments and the result in one kind");
  }

  /**
   * Warns of the attributes that have no effect, on an operator that has been declared as written.
   */
  public static void warnOfIdleAttributes(
      Operator operator, Signature signature, Word name, Consumer<Diagnostic> warnings) {
    Attributes attributes = operator.attributes();
    Set<String> reasons =
        new LinkedHashSet<>(
            operator.isPolymorph() ? misfits(operator, signature).values() : List.of());
    List<String> tokens = Names.split(operator.name());
    int gaps =
        Collections.frequency(tokens, "_") == operator.domain().size() ? tokens.size() + 1 : 2;
    if (!attributes.format().isEmpty() && attributes.format().size() != gaps) {
      reasons.add("`format` needs " + gaps + " words here, but has " + attributes.format().size());
    }
    reasons.forEach(
        reason ->
            warnings.accept(Diagnostic.warning(name, reason, "that attribute has no effect")));
    Symbol symbol =
        operator.isPolymorph() || attributes.has(Flag.DITTO) ? null : earlier(operator, signature);
    if (symbol != null && !evaluation(attributes).equals(evaluation(symbol.attributes()))) {
      warnings.accept(
          Diagnostic.warning(
                  name,
                  "this declaration of `"
                      + Names.unescape(operator.name())
                      + "` differs from the first in `strat`, `frozen` or `memo`",
                  "those of the first declaration hold; write `ditto` to say so")
              .relating(symbol.ranks().get(0).span(), "the first declaration"));
    }
  }

  private static List<Object> evaluation(Attributes attributes) {
    return List.of(
        attributes.strategy(), Set.copyOf(attributes.frozen()), attributes.has(Flag.MEMO));
  }

  /** Maude's hooks on an operator can be passed over only if it is built in already. */
  public static void requireBuiltIn(Operator operator, Signature signature, Word hooks) {
    Symbol earlier = earlier(operator, signature);
    if (earlier == null || earlier.role().isEmpty()) {
      throw new Mistake(
              hooks,
              "unsupported: Modulo lacks Maude's `special` hooks",
              "import the library module that declares this operator")
          .coded(Code.UNSUPPORTED);
    }
  }

  private static @Nullable Symbol earlier(Operator operator, Signature signature) {
    return signature.symbols(operator.name()).isEmpty() ? null : operator.symbol(signature);
  }

  /** Declarations on the same kinds are one operator, and so must have the same axioms. */
  static void requireAgreement(Operator operator, Signature signature) {
    Symbol earlier = earlier(operator, signature);
    if (earlier == null) {
      return;
    }
    Attributes theirs = earlier.attributes();
    Attributes ours = operator.attributes();
    boolean agree = true;
    for (Flag axiom : AXIOMS) {
      agree &= theirs.has(axiom) == ours.has(axiom);
    }
    if (!agree) {
      throw new Mistake(
              null,
              "`"
                  + Names.unescape(operator.name())
                  + "` is declared twice in the kind "
                  + earlier.range()
                  + ", with different attributes",
              "give both declarations the same attributes, or rename one")
          .relating(earlier.ranks().get(0).span(), "the earlier declaration");
    }
  }
}
