package modulo.engine.picture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import modulo.engine.explain.Proof;
import modulo.engine.print.Printer;
import modulo.engine.term.Names;
import modulo.engine.term.Term;
import modulo.engine.term.Tower;

/**
 * A tree whose parts are made when they are drawn, so it may be of any size.
 *
 * @param label of the line from the parent; it may be empty
 */
public record Tree(Picture.Node node, String label, int degree, IntFunction<Tree> child) {
  /** The operators of a term, each under its sort. Equal elements of a multiset are drawn once. */
  public static Tree of(Term term, Printer printer) {
    return of(term, 1, printer);
  }

  private static Tree of(Term term, int copies, Printer printer) {
    String name =
        term.isAtom()
            ? printer.printInContext(term)
            : Names.unescape(term.symbol().name())
                + (term instanceof Tower && !Tower.exponent(term).equals(BigInteger.ONE)
                    ? "^" + Tower.exponent(term)
                    : "");
    return new Tree(
        new Picture.Node(term.sort().toString(), List.of(name), List.of()),
        copies == 1 ? "" : "× " + copies,
        term.isAtom() ? 0 : term.size(),
        index -> of(term.argument(index), term.multiplicity(index), printer));
  }

  /** The judgements of a derivation, each under the label of its rule. */
  public static Tree of(Proof proof, Printer printer) {
    List<String> judgement =
        List.of(printer.print(proof.from()), "=> " + printer.print(proof.to()));
    return new Tree(
        new Picture.Node(proof.label(), judgement, List.of()),
        "",
        proof.premises().size(),
        index -> of(proof.premises().get(index), printer));
  }

  /** A picture of at most {@code size} nodes, those nearest to the root. */
  public Picture picture(String title, Picture.Shape shape, int size) {
    List<Tree> shown = new ArrayList<>(List.of(this));
    List<Picture.Node> nodes = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    long hidden = 0;
    for (int at = 0; at < shown.size(); at++) {
      Tree tree = shown.get(at);
      int kept = Math.min(tree.degree, size - shown.size());
      for (int index = 0; index < kept; index++) {
        Tree below = tree.child.apply(index);
        edges.add(new Picture.Edge(at, shown.size(), below.label, Set.of()));
        shown.add(below);
      }
      nodes.add(tree.node.hiding(tree.degree - kept));
      hidden += tree.degree - kept;
    }
    List<String> omissions =
        hidden == 0
            ? List.of()
            : List.of("Left out: " + Picture.count(hidden, "subtree") + ", far from the root.");
    return new Picture(title, shape, nodes, edges, omissions);
  }
}
