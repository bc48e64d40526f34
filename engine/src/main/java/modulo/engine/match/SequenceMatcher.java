package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import modulo.engine.term.Sequence;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * Matching modulo associativity, with or without identities. Rigid parts at the two ends are
 * matched in place, and the others from left to right, each trying every length that can fit.
 */
final class SequenceMatcher implements Matcher, Planner.Sharing {
  private final Planner planner;
  private final Symbol symbol;
  private List<Part> parts = List.of();
  private List<Part> middle = List.of();
  private boolean extended;
  private int rest;
  private int before;
  private @Nullable Sort leading;

  /** The slot of what {@link #paddedViews} cut off, or 0 if that is not planned. */
  private int beyondPadding;

  SequenceMatcher(Planner planner, Symbol symbol) {
    this.planner = planner;
    this.symbol = symbol;
  }

  @Override
  public void plan(Term pattern, int subject) {
    open(pattern, subject);
    int front = rigidRun(parts);
    int back = 0;
    while (front + back < parts.size() && parts.get(parts.size() - 1 - back).isRigid()) {
      back++;
    }
    middle = parts.subList(front, parts.size() - back);
    takeEnds(parts.subList(0, front), parts.subList(parts.size() - back, parts.size()));
    planner.later(this);
  }

  Supplier<Extension> planPortion(Term pattern, int subject) {
    extended = true;
    open(pattern, subject);
    middle = parts;
    leading = leadingSort(pattern);
    if (symbol.leftIdentity() != symbol.rightIdentity()) {
      Part end = parts.get(symbol.leftIdentity() != null ? parts.size() - 1 : 0);
      if (end.canSpread() || Tops.canMatch(end.pattern(), symbol.identity())) {
        rest = planner.split(this::paddedViews, rest);
        beyondPadding = rest + 1;
      }
    }
    planner.later(this);
    return () -> new Extension(symbol, before, rest);
  }

  /**
   * A left identity stands unseen before each element, so a portion may end in one; and a portion
   * may begin with a right identity. Gives the list, and then each such piece with what is left.
   */
  private Splits paddedViews(Term view) {
    Sequence list = (Sequence) view;
    Term identity = requireNonNull(symbol.identity());
    return new Splits() {
      private int cut = -1;

      @Override
      public boolean next() {
        if (++cut == 0 || cut >= list.size()) {
          return cut == 0 && found(list, list.slice(0, 0));
        }
        Sequence front = list.slice(0, cut);
        Sequence back = list.slice(cut, list.size());
        return symbol.leftIdentity() != null
            ? found(Sequence.view(symbol, symbol.apply(front, identity)), back)
            : found(Sequence.view(symbol, symbol.apply(identity, back)), front);
      }
    };
  }

  private void open(Term pattern, int subject) {
    Symbol list = symbol;
    parts = Part.of(pattern, symbol);
    int least = Part.least(parts);
    rest =
        planner.derive(
            (term, same) -> {
              if (least > 1 && term.symbol() != list) {
                return null;
              }
              Sequence view = Sequence.view(list, term);
              return view.size() < least ? null : view;
            },
            subject,
            subject);
  }

  private static int rigidRun(List<Part> parts) {
    int count = 0;
    while (count < parts.size() && parts.get(count).isRigid()) {
      count++;
    }
    return count;
  }

  /** Matches rigid parts at both ends of the rest, which must be long enough for them. */
  private void takeEnds(List<Part> front, List<Part> back) {
    int left = front.size();
    int right = back.size();
    List<Term> patterns = new ArrayList<>();
    List<Integer> elements = new ArrayList<>();
    for (int i = 0; i < left + right; i++) {
      int offset = i < left ? i : i - left - right;
      patterns.add((i < left ? front.get(i) : back.get(i - left)).pattern());
      elements.add(
          planner.derive(
              (view, same) ->
                  ((Sequence) view).argument(offset < 0 ? view.size() + offset : offset),
              rest,
              rest));
    }
    planner.rigid(patterns, elements);
    if (left + right > 0) {
      rest =
          planner.derive(
              (view, same) -> ((Sequence) view).slice(left, view.size() - right), rest, rest);
    }
  }

  @Override
  public int choices() {
    return Part.open(middle, planner) - (extended ? -1 : 1);
  }

  @Override
  public void plan() {
    if (extended) {
      before = cut(0, Integer.MAX_VALUE, Math.max(2, Part.least(parts)), middle, false, leading);
    }
    int start = rest;
    while (!middle.isEmpty()) {
      int rigid = rigidRun(middle);
      List<Part> taken = middle.subList(0, Math.max(1, Math.max(rigid, greedyRun())));
      middle = middle.subList(taken.size(), middle.size());
      Part part = taken.get(0);
      if (rigid > 0) {
        takeEnds(taken, List.of());
      } else if (planner.isKnown(part.pattern())) {
        strip(part);
      } else if (middle.isEmpty() && !extended) {
        share(taken, rest);
        return;
      } else {
        boolean longestFirst = extended && middle.isEmpty() && planner.isGreedy(taken);
        share(
            taken,
            cut(
                Part.least(taken),
                taken.size() > 1 ? Integer.MAX_VALUE : part.most(),
                Part.least(middle),
                middle,
                longestFirst,
                null));
      }
    }
    if (!extended) {
      planner.derive((view, same) -> view.size() == 0 ? view : null, rest, rest);
    } else if (Part.least(parts) < 2) {
      planner.requirePortion(start, rest);
    }
    if (beyondPadding != 0) {
      Step.Operation reachesPadding =
          (outside, beyond) -> beyond.size() == 0 ? outside : outside.size() == 0 ? beyond : null;
      if (symbol.leftIdentity() != null) {
        rest = planner.derive(reachesPadding, rest, beyondPadding);
      } else {
        before = planner.derive(reachesPadding, before, beyondPadding);
      }
    }
  }

  /** The number of distinct, unbound and greedy variables that come next and are not rigid. */
  private int greedyRun() {
    Set<Term> seen = new HashSet<>();
    for (Part part : middle) {
      if (part.isRigid()
          || planner.isKnown(part.pattern())
          || !planner.isGreedy(List.of(part))
          || !seen.add(part.pattern())) {
        break;
      }
    }
    return seen.size();
  }

  /** Divides a gap among neighbours. Each but the last tries one element first, and none last. */
  private void share(List<Part> neighbours, int gap) {
    int remaining = gap;
    for (int i = 0; i < neighbours.size() - 1; i++) {
      Part part = neighbours.get(i);
      int reserved = Part.least(neighbours.subList(i + 1, neighbours.size()));
      int prefix =
          planner.split(
              view -> {
                Sequence list = (Sequence) view;
                Splits some =
                    new Prefixes(
                        list,
                        1,
                        Math.min(part.most(), list.size() - reserved),
                        false,
                        Prefixes.Landmark.NONE,
                        list);
                return part.canVanish() ? some.followedBy(() -> list.slice(0, 0), list) : some;
              },
              remaining);
      bind(part, prefix);
      remaining = prefix + 1;
    }
    bind(neighbours.get(neighbours.size() - 1), remaining);
  }

  /** Whether a one-sided identity at the inner end of the part's value would vanish in the list. */
  private boolean hidesIdentity(Part part) {
    return symbol.leftIdentity() != symbol.rightIdentity()
        && part != parts.get(symbol.leftIdentity() != null ? parts.size() - 1 : 0);
  }

  private void bind(Part part, int view) {
    int value = view;
    if (!part.canVanish()) {
      value = planner.derive((list, same) -> list.size() == 0 ? null : list, view, view);
    }
    value = planner.termOf(value);
    planner.rigid(
        part.pattern(), hidesIdentity(part) ? planner.split(this::paddings, value) : value);
  }

  private Splits paddings(Term value) {
    Term identity = requireNonNull(symbol.identity());
    Term padded =
        symbol.leftIdentity() != null
            ? symbol.apply(value, identity)
            : symbol.apply(identity, value);
    return Splits.of(
        padded.equals(value) ? List.of(value, value) : List.of(value, value, padded, padded));
  }

  /** Takes the elements of a known value off the front of the rest. */
  private void strip(Part part) {
    Symbol list = symbol;
    Term hidden = hidesIdentity(part) ? symbol.identity() : null;
    int reserved = Part.least(middle);
    rest =
        planner.derive(
            (view, value) -> {
              Sequence wanted = Sequence.view(list, value);
              int at = 0;
              for (int i = 0; i < wanted.size(); i++) {
                Term element = wanted.argument(i);
                if (!element.equals(hidden)
                    && (at == view.size() || !element.equals(view.argument(at++)))) {
                  return null;
                }
              }
              return view.size() - at < reserved ? null : ((Sequence) view).slice(at, view.size());
            },
            rest,
            planner.load(part.pattern()));
  }

  /**
   * Tries each prefix of the rest, of a length within the bounds, that leaves {@code reserved}
   * elements which the parts that follow may match. Returns the slot of the prefix.
   */
  private int cut(
      int least,
      int most,
      int reserved,
      List<Part> following,
      boolean longestFirst,
      @Nullable Sort needless) {
    int rigid = rigidRun(following);
    Prefixes.Landmark landmark = Prefixes.Landmark.NONE;
    int guide = rest;
    for (int i = 0; i < rigid && landmark.place() == Prefixes.Landmark.NOWHERE; i++) {
      Part part = following.get(i);
      int place = knownPlace(part);
      if (place != Prefixes.Landmark.NOWHERE || (landmark.top() == null && part.top() != null)) {
        landmark = new Prefixes.Landmark(i, part.top(), place);
      }
      if (place != Prefixes.Landmark.NOWHERE) {
        guide =
            planner.instance(
                place == Prefixes.Landmark.WHOLE ? part.pattern() : part.pattern().argument(place));
      }
    }
    int prefix =
        planner.split(
            new Cut(least, most, reserved, longestFirst, landmark, needless), rest, guide);
    rest = prefix + 1;
    return prefix;
  }

  /** Which part of a rigid element is known already. */
  private int knownPlace(Part part) {
    Term pattern = part.pattern();
    if (planner.isKnown(pattern)) {
      return Prefixes.Landmark.WHOLE;
    }
    boolean free = part.top() != null && pattern.symbol().family() == Symbol.Family.FREE;
    for (int i = 0; free && i < pattern.size(); i++) {
      if (!Planner.isGround(pattern.argument(i)) && planner.isDetermined(pattern.argument(i))) {
        return i;
      }
    }
    return Prefixes.Landmark.NOWHERE;
  }

  /** Of a list of the sort {@code needless}, if that is given, only the first prefix is tried. */
  private record Cut(
      int least,
      int most,
      int reserved,
      boolean longestFirst,
      Prefixes.Landmark landmark,
      @Nullable Sort needless)
      implements Step.Splitter {
    @Override
    public Splits split(Term view) {
      return split(view, view);
    }

    @Override
    public Splits split(Term view, Term guide) {
      int longest = needless != null && needless.contains(view.sortIndex()) ? least : most;
      return new Prefixes(
          (Sequence) view,
          least,
          Math.min(longest, view.size() - reserved),
          longestFirst,
          landmark,
          guide);
    }
  }

  /**
   * The sort of a first variable that can as well take all that stands before a portion. If no
   * portion at the start of a list of that sort matches, none does.
   */
  private @Nullable Sort leadingSort(Term pattern) {
    Part first = parts.get(0);
    if (!planner.wantsFirstOnly()
        || symbol.leftIdentity() != symbol.rightIdentity()
        || !(first.pattern() instanceof Variable variable)
        || !first.canSpread()
        || !planner.isGreedy(List.of(first))) {
      return null;
    }
    List<Variable> all = new ArrayList<>();
    pattern.forEachVariable(all::add);
    return Collections.frequency(all, variable) == 1 && SubMultisets.holdsAllParts(symbol, variable)
        ? variable.declaredSort()
        : null;
  }
}
