package modulo.strategies.lts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import modulo.engine.match.Step;
import modulo.engine.picture.Mark;
import modulo.engine.picture.StateSystem;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;

/** The transition system of a state, explored breadth first as far as a picture needs it. */
final class DrawnSystem implements StateSystem {
  private final LabelledSystem space;
  private final Printer printer;

  private final BitSet deadlocks = new BitSet();
  private final BitSet unexplored = new BitSet();
  private int explored;

  private DrawnSystem(LabelledSystem space, Printer printer) {
    this.space = space;
    this.printer = printer;
  }

  static StateSystem of(Term start, Reducer reducer, Printer printer) {
    try {
      LabelledSystem space = new LabelledSystem(start.symbol().range(), reducer);
      space.root(start);
      return new DrawnSystem(space, printer);
    } catch (Unanswerable reason) {
      throw new Mistake(
          null,
          "this term has no transition system: " + reason.getMessage(),
          "draw a state of a module that includes TRANSITIONS, from `load transitions`");
    }
  }

  @Override
  public void explore(int states) {
    try {
      if (states == Integer.MAX_VALUE) {
        space.graph();
      }
      for (; explored < Math.min(states, space.size()); explored++) {
        deadlocks.set(explored, space.edges(explored).length == 0);
      }
    } catch (Unanswerable reason) {
      throw new Mistake("this transition system is too large: " + reason.getMessage());
    }
    unexplored.clear();
    unexplored.set(explored, space.size());
  }

  @Override
  public String title() {
    return "Transitions of " + text(0);
  }

  @Override
  public int size() {
    return space.size();
  }

  @Override
  public String text(int state) {
    return printer.printInContext(space.state(state));
  }

  @Override
  public List<Step> steps(int state) {
    List<Step> steps = new ArrayList<>();
    for (long edge : state < explored ? space.edges(state) : new long[0]) {
      int action = Graph.action(edge);
      String label = printer.printInContext(space.action(action));
      steps.add(new Step(label, action == Graph.SILENT, Graph.target(edge)));
    }
    return steps;
  }

  @Override
  public int parent(int state) {
    return space.parent(state);
  }

  @Override
  public BitSet marked(Mark mark) {
    return mark == Mark.DEADLOCK ? deadlocks : mark == Mark.UNEXPLORED ? unexplored : new BitSet();
  }
}
