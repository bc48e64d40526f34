package modulo.engine.picture;

import java.util.List;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Shape;

/** The command {@code draw}. Plug-ins offer it further {@link Illustrator}s and formats. */
public final class Draw implements Plugin {
  private static final Help HELP =
      new Help(
          "write a picture of a search, a proof, a term or a system",
          """
      draw search graph to FILE .          the states and steps of the last search
      draw proof N to FILE .               the derivation of the step that led to state N
      draw term TERM to FILE .             the operators of a term, as a tree
      """
              + Help.MEMBERS
              + """
      `in MODULE :` may stand before a term. FILE ends in .svg or .dot, or in .aut for states and steps.
      These options may follow it:
        path N      make the path to state N stand out
        around N    keep the states near state N, if not all fit
        size N      show at most N states or nodes
        reduced     reduce the term of `draw term` first
        state N     in place of the term of a tree, take state N of the last search
        draw search graph to jugs.svg path 7 size 30 .
      """);

  @Override
  public void install(Registry registry) {
    registry.verb(
        new Verb(List.of("draw"), Shape.TERMS, HELP.after("show"), Drawing::read, Draw::complete));
    registry.offer(PictureFormat.POINT, "dot", Dot::new);
  }

  private static Choices complete(List<String> before, Scope scope) {
    if (before.size() == 1) {
      return Choices.of(Drawing.kinds(scope));
    }
    return switch (before.get(before.size() - 1)) {
      case "to" -> Choices.FILES;
      case "search" -> Choices.of(List.of("graph"));
      case "graph" -> Choices.of(List.of("to"));
      default ->
          before.contains("to")
              ? Choices.of(List.of("path", "around", "size", DrawRequest.REDUCED, "state"))
              : Choices.inTerms(before, scope);
    };
  }
}
