package modulo.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import modulo.engine.match.Frame;
import modulo.engine.match.Step;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** A step that tells the tracer how the solving of a condition goes. */
record Announcement(Statement statement, int conjunct, Moment moment, Set<Variable> bound)
    implements Step.Choice {
  enum Moment {
    TRIAL,
    BEFORE,
    AFTER
  }

  @Override
  public boolean enter(Frame frame, int self) {
    Environment environment = (Environment) frame;
    Tracer tracer = requireNonNull(environment.reducer().tracer());
    Conjunct current = statement.condition().get(conjunct);
    Map<Variable, @Nullable Term> substitution = new LinkedHashMap<>();
    for (Map.Entry<Variable, Integer> slot : environment.clause().slots().entrySet()) {
      substitution.put(
          slot.getKey(), bound.contains(slot.getKey()) ? environment.get(slot.getValue()) : null);
    }
    if (moment == Moment.TRIAL) {
      environment.trial = tracer.trial(statement, substitution);
    } else if (moment == Moment.BEFORE) {
      tracer.solving(environment.trial, current, false);
      tracer.surroundings().enterCondition();
    } else {
      tracer.surroundings().leaveCondition();
      tracer.solved(environment.trial, current, substitution);
      if (conjunct == statement.condition().size() - 1) {
        tracer.trialEnded(environment.trial, true);
      }
    }
    return true;
  }

  @Override
  public boolean retry(Frame frame, int self) {
    Environment environment = (Environment) frame;
    Tracer tracer = requireNonNull(environment.reducer().tracer());
    Conjunct current = statement.condition().get(conjunct);
    if (moment == Moment.TRIAL) {
      tracer.trialEnded(environment.trial, false);
    } else if (moment == Moment.BEFORE) {
      tracer.surroundings().leaveCondition();
      tracer.solved(environment.trial, current, null);
    } else {
      tracer.surroundings().enterCondition();
      tracer.solving(environment.trial, current, true);
    }
    return false;
  }
}
