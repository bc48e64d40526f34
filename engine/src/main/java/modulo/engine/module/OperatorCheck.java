package modulo.engine.module;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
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
    if (holes != 0 && holes != arity) {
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
    if (operator.isPolymorph()) {
      return operator;
    }
    if (!attributes.has(Flag.DITTO)) {
      requireFittingAxioms(operator.rank(signature, null));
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

  private static void requireFittingAxioms(Rank rank) {
    Attributes attributes = rank.attributes();
    List<Sort> domain = rank.domain();
    for (Flag axiom : AXIOMS) {
      if (!attributes.has(axiom)) {
        continue;
      }
      String name =
          "`"
              + (axiom == Flag.LEFT_ID || axiom == Flag.RIGHT_ID
                  ? "id:"
                  : axiom.name().toLowerCase(Locale.ROOT))
              + "`";
      if (domain.size() != (axiom == Flag.ITER ? 1 : 2)) {
        throw new Mistake(
            name
                + " needs an operator with "
                + (axiom == Flag.ITER ? "one argument" : "two arguments"));
      }
      boolean first = domain.get(0).kind() == rank.range().kind();
      boolean last = domain.get(domain.size() - 1).kind() == rank.range().kind();
      boolean fits =
          switch (axiom) {
            case COMM -> domain.get(0).kind() == domain.get(1).kind();
            case LEFT_ID -> last;
            case RIGHT_ID -> first;
            default -> first && last;
          };
      if (!fits) {
        throw new Mistake(
            name
                + (axiom == Flag.COMM
                    ? " needs both arguments in one kind"
                    : " needs the arguments and the result in one kind"));
      }
    }
    if (attributes.has(Flag.ASSOC) && attributes.has(Flag.IDEM)) {
      throw new Mistake(
          "`idem` cannot be combined with `assoc`; write an equation such as `X X = X`");
    }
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
