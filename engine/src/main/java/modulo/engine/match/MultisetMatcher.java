package modulo.engine.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import modulo.engine.term.Multiset;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Matching modulo associativity and commutativity, with or without an identity. Each rigid part
 * picks an element, found by its symbol and by a key that is already bound. The other parts then
 * share what is left.
 */
final class MultisetMatcher implements Matcher, Planner.Sharing {
  private final Planner planner;
  private final Symbol symbol;
  private final List<Pick> picks = new ArrayList<>();
  private final List<Part> flexible = new ArrayList<>();
  private boolean extended;
  private int least;
  private int whole;
  private int view;
  private int rest;

  MultisetMatcher(Planner planner, Symbol symbol) {
    this.planner = planner;
    this.symbol = symbol;
  }

  Supplier<Extension> planPortion(Term pattern, int subject) {
    extended = true;
    plan(pattern, subject);
    return () -> new Extension(symbol, rest, rest);
  }

  @Override
  public void plan(Term pattern, int subject) {
    List<Part> parts = Part.of(pattern, symbol);
    List<Part> rigid = new ArrayList<>();
    for (Part part : parts) {
      (part.isRigid() ? rigid : flexible).add(part);
    }
    least = Part.least(parts);
    whole = subject;
    view =
        planner.derive(
            open(symbol, least, extended || !flexible.isEmpty() ? Integer.MAX_VALUE : least),
            subject,
            subject);
    while (!rigid.isEmpty()) {
      int best = 0;
      for (int i = 1; i < rigid.size(); i++) {
        best = freedom(rigid.get(i)) < freedom(rigid.get(best)) ? i : best;
      }
      pick(rigid.remove(best), rigid);
    }
    if (extended || !flexible.isEmpty()) {
      planner.later(this);
    }
  }

  private static Step.Operation open(Symbol bag, int least, int most) {
    return (term, same) -> {
      if (least > 1 && term.symbol() != bag) {
        return null;
      }
      Multiset all = Multiset.view(bag, term);
      return all.length() < least || all.length() > most ? null : all;
    };
  }

  private int freedom(Part part) {
    return planner.isKnown(part.pattern()) ? 0 : part.pattern() instanceof Variable ? 2 : 1;
  }

  /** How a variable that an element shares with the rest of the pattern narrows the search. */
  private @Nullable Join join(Term element, List<Part> later) {
    for (int i = 1; i < element.size(); i++) {
      if (!Planner.isGround(element.argument(i)) && planner.isDetermined(element.argument(i))) {
        return new Join(element.symbol(), null, i, planner.instance(element.argument(i)));
      }
    }
    for (Part other : element.argument(0) instanceof Variable ? later : List.<Part>of()) {
      Symbol top = other.top();
      int place =
          top == null
                  || top == element.symbol()
                  || top.family() != Symbol.Family.FREE
                  || other.pattern().isAtom()
              ? -1
              : List.of(other.pattern().arguments()).indexOf(element.argument(0));
      if (place >= 0) {
        return new Join(element.symbol(), top, place, view);
      }
    }
    return null;
  }

  private void pick(Part part, List<Part> later) {
    Term pattern = part.pattern();
    boolean known = planner.isKnown(pattern);
    Symbol top = known ? null : part.top();
    int key = Pick.NO_KEY;
    if (known) {
      key = planner.load(pattern);
    } else if (top != null
        && top.family() == Symbol.Family.FREE
        && planner.isDetermined(pattern.argument(0))) {
      key = planner.instance(pattern.argument(0));
    }
    boolean joins =
        top != null
            && top.family() == Symbol.Family.FREE
            && key == Pick.NO_KEY
            && part.count() == 1;
    Pick pick =
        new Pick(
            view,
            top,
            key,
            part.count(),
            List.copyOf(picks),
            planner.newPick(),
            planner.newSlots(1),
            joins ? join(pattern, later) : null);
    picks.add(pick);
    planner.add(pick);
    if (!known) {
      planner.rigid(pattern, pick.result());
    }
  }

  @Override
  public int choices() {
    return Part.open(flexible, planner) - (extended ? 0 : 1);
  }

  @Override
  public void plan() {
    Sort unused = unusedSort();
    rest = picks.isEmpty() ? view : planner.newSlots(1);
    if (!picks.isEmpty()) {
      planner.add(new Remainder(List.copyOf(picks), rest, unused));
    }
    boolean exhausted = unused != null;
    while (!exhausted && !flexible.isEmpty()) {
      Part part = nextFlexible();
      if (planner.isKnown(part.pattern())) {
        rest = planner.derive(subtract(part.count()), rest, planner.load(part.pattern()));
      } else if (flexible.isEmpty() && !extended) {
        planner.rigid(
            part.pattern(),
            termOf(part.count() == 1 ? rest : planner.derive(divide(part.count()), rest, rest)));
        exhausted = true;
      } else {
        int taken = planner.split(choices(part), rest);
        rest = taken + 1;
        planner.rigid(part.pattern(), termOf(taken));
      }
    }
    if (!extended && !exhausted) {
      planner.derive((left, same) -> left.size() == 0 ? left : null, rest, rest);
    } else if (extended && least < 2) {
      planner.requirePortion(view, rest);
    }
  }

  /**
   * Makes a term of a part. All of the subject is the subject itself and not a copy, whose sort a
   * membership that is being tried on the subject would have to find first.
   */
  private int termOf(int part) {
    return !picks.isEmpty()
        ? planner.termOf(part)
        : planner.derive(
            (some, all) -> {
              Term made = ((Multiset) some).toTerm();
              return made != null && Term.equal(made, all) ? all : made;
            },
            part,
            whole);
  }

  private Step.Splitter choices(Part part) {
    boolean greedy = planner.isGreedy(List.of(part)) && planner.isGreedy(flexible);
    List<Part> later = extended ? null : flexible;
    if (!greedy || !part.canVanish() || flexible.isEmpty()) {
      return new SubMultisets(
          symbol, part, later, flexible.isEmpty() && (part.count() == 1 || greedy));
    }
    Step.Splitter some =
        new SubMultisets(
            symbol, new Part(part.pattern(), part.count(), false, part.canSpread()), later, false);
    return bag -> some.split(bag).followedBy(() -> ((Multiset) bag).select(new int[0]), bag);
  }

  /** Removes and returns the part that has the fewest choices. */
  private Part nextFlexible() {
    int best = 0;
    for (int i = 1; i < flexible.size(); i++) {
      best = narrowness(flexible.get(i)) > narrowness(flexible.get(best)) ? i : best;
    }
    return flexible.remove(best);
  }

  private long narrowness(Part part) {
    if (planner.isKnown(part.pattern())) {
      return Long.MAX_VALUE;
    }
    return ((long) part.count() << Integer.SIZE)
        + (part.pattern() instanceof Variable ? part.pattern().sortIndex() : 0);
  }

  /** The sort of the one variable that takes all the rest, if the rest need not be built for it. */
  private @Nullable Sort unusedSort() {
    if (extended
        || picks.isEmpty()
        || flexible.size() != 1
        || flexible.get(0).count() != 1
        || !(flexible.get(0).pattern() instanceof Variable variable)
        || !planner.isUnused(variable)) {
      return null;
    }
    Sort sort = variable.declaredSort();
    Term identity = symbol.identity();
    boolean sure = identity == null || !identity.symbol().hasMemberships();
    return sure && SubMultisets.holdsAllParts(symbol, variable) ? sort : null;
  }

  private Step.Operation subtract(int copies) {
    return (all, value) -> {
      Multiset left = (Multiset) all;
      Multiset taken = Multiset.view(symbol, value);
      for (int i = 0; i < taken.size(); i++) {
        int at = left.indexOf(taken.argument(i));
        int count = copies * taken.multiplicity(i);
        if (at < 0 || left.multiplicity(at) < count) {
          return null;
        }
        left = left.without(at, count);
      }
      return left;
    };
  }

  private static Step.Operation divide(int copies) {
    return (all, same) -> {
      int[] pairs = new int[2 * all.size()];
      for (int i = 0; i < all.size(); i++) {
        if (all.multiplicity(i) % copies != 0) {
          return null;
        }
        pairs[2 * i] = i;
        pairs[2 * i + 1] = all.multiplicity(i) / copies;
      }
      return ((Multiset) all).select(pairs);
    };
  }
}
