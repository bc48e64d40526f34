package modulo.theories.sccp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;

/**
 * A state as a tree of spaces. All text is in the syntax of programs, and in an order that does not
 * depend on how the state was reached.
 *
 * @param name such as {@code 2.0.root}
 * @param store empty if the space has no store
 * @param children in the order of their agents' numbers
 */
public record Space(String name, String store, List<String> processes, List<Space> children) {
  /**
   * The root space of a reduced term of sort {@code Sys}.
   *
   * @throws Mistake if a part of it is no store or process in a definite space
   */
  public static Space of(Term state) {
    if (!SccpNotation.is(state, "{_}")) {
      throw new Mistake("expected a state `{ ... }`, but found `" + state + "`");
    }
    Contents root = new Contents();
    for (Term object : SccpNotation.operands(state.argument(0), "__")) {
      if (SccpNotation.is(object, "[_,_,_]") && SccpNotation.is(object.argument(0), "store")) {
        root.at(object.argument(1)).store = SccpNotation.constraint(object.argument(2));
      } else if (SccpNotation.is(object, "[_,_,_]")) {
        root.at(object.argument(1)).processes.add(SccpNotation.process(object.argument(2)));
      } else if (!SccpNotation.is(object, "mt")) {
        throw new Mistake("expected a store or a process, but found `" + object + "`");
      }
    }
    return root.named("root");
  }

  private static final class Contents {
    private String store = "";
    private final List<String> processes = new ArrayList<>();
    private final Map<Integer, Contents> children = new TreeMap<>();

    Contents at(Term space) {
      if (SccpNotation.is(space, "root")) {
        return this;
      }
      if (!SccpNotation.is(space, "_._")) {
        throw new Mistake("expected the name of a space, but found `" + space + "`");
      }
      return at(space.argument(1))
          .children
          .computeIfAbsent(SccpNotation.number(space.argument(0)), agent -> new Contents());
    }

    Space named(String name) {
      List<Space> inner = new ArrayList<>();
      children.forEach((agent, child) -> inner.add(child.named(agent + "." + name)));
      return new Space(name, store, processes.stream().sorted().toList(), List.copyOf(inner));
    }
  }
}
