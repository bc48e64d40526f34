package modulo.theories.sccp;

import java.util.List;
import modulo.engine.picture.Picture;
import modulo.engine.picture.Tree;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;

/** Draws each space as a box, with its store above its processes. */
final class SpacePicture {
  private SpacePicture() {}

  /** The tree of a reduced term of sort {@code Sys}. */
  static Tree of(Term state) {
    if (!SccpNotation.is(state, "{_}")) {
      throw new Mistake(
          "expected an SCCP state `{ ... }`, but found a term of sort " + state.sort());
    }
    return of(Space.of(state));
  }

  private static Tree of(Space space) {
    return new Tree(
        new Picture.Node(
            space.name(),
            List.of(space.store().isEmpty() ? "(no store)" : space.store()),
            space.processes().stream().map(process -> "▸ " + process).toList()),
        "",
        space.children().size(),
        index -> of(space.children().get(index)));
  }
}
