package modulo.engine.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import modulo.engine.match.Step;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Expression;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.objectweb.asm.Label;

/**
 * Shares the work of an operator's equations, which are still tried in order. Neighbours that look
 * at the same place test its symbol together (a backtracking automaton, so no code is repeated),
 * and a call that the conditions of several make on the same places is reduced once.
 */
final class DecisionTree {
  private static final int SWITCH_FROM = 5;

  /** An equation: the symbol tests that it still needs, and the steps that follow them. */
  record Row(Locals scope, List<Step.Decompose> tests, List<Step> steps) {}

  private final Bytecode code;
  private final List<Row> rows = new ArrayList<>();

  /** Locals by how their value follows from the operator's arguments. */
  private final Map<List<Object>, Integer> places = new HashMap<>();

  private final Set<Integer> placeLocals = new HashSet<>();

  DecisionTree(Bytecode code) {
    this.code = code;
  }

  /** Adds an equation whose subject is in local 1, or whose arguments are in locals 1 and on. */
  void add(Clause clause, boolean spread) {
    Locals scope = new Locals(clause, code);
    Row row = new Row(scope, new ArrayList<>(), new ArrayList<>());
    Set<Integer> tested = new HashSet<>();
    Set<Integer> fixed = new HashSet<>();
    List<Step> steps = Size.fitsOneMethod(clause) ? clause.plan().steps() : List.of();
    if (!spread) {
      fix(scope, 0, 1, fixed);
    }
    for (Step step : steps) {
      if (step instanceof Step.Decompose test && spread && test.subject() == 0) {
        for (int i = 0; i < test.symbol().arity(); i++) {
          fix(scope, test.first() + i, 1 + i, fixed);
          tested.add(test.first() + i);
          scope.setNormal(test.first() + i);
        }
        continue;
      }
      if (step instanceof Step.Decompose test && fixed.contains(test.subject())) {
        for (int i = 0; i < test.symbol().arity(); i++) {
          fix(
              scope,
              test.first() + i,
              place(List.of(test.symbol(), scope.local(test.subject()), i)),
              fixed);
        }
      } else if (step instanceof Step.Derive derive
          && fixed.contains(derive.first())
          && derive.second() == derive.first()) {
        fix(
            scope,
            derive.result(),
            place(List.of(derive.operation(), scope.local(derive.first()))),
            fixed);
      }
      if (step instanceof Step.Decompose test && tested.contains(test.subject())) {
        row.tests().add(test);
        scope.inherit(test);
        for (int i = 0; i < test.symbol().arity(); i++) {
          tested.add(test.first() + i);
        }
      } else {
        row.steps().add(step);
      }
    }
    rows.add(row);
  }

  private int place(List<Object> path) {
    return places.computeIfAbsent(path, unused -> code.newLocal());
  }

  private void fix(Locals scope, int slot, int local, Set<Integer> fixed) {
    scope.place(slot, local);
    fixed.add(slot);
    placeLocals.add(local);
  }

  /**
   * Gives a local to each call that one equation's condition makes and a later equation repeats.
   * The locals must be null when the first equation is tried.
   */
  IdentityHashMap<Expression, Integer> commonCalls() {
    Map<Object, List<Expression>> uses = new HashMap<>();
    IdentityHashMap<Expression, Integer> common = new IdentityHashMap<>();
    Map<Object, Integer> locals = new HashMap<>();
    for (Row row : rows) {
      Map<Object, List<Expression>> own = new HashMap<>();
      for (Step step : row.steps()) {
        for (Expression expression : Expressions.of(step)) {
          key(expression, row.scope(), own);
        }
      }
      Set<Object> inCondition = Set.copyOf(own.keySet());
      if (!uses.isEmpty() && Size.fitsOneMethod(row.scope().clause)) {
        key(row.scope().clause.result().expression(), row.scope(), own);
      }
      for (Map.Entry<Object, List<Expression>> entry : own.entrySet()) {
        List<Expression> earlier = uses.get(entry.getKey());
        if (earlier != null) {
          earlier.addAll(entry.getValue());
          int local = locals.computeIfAbsent(entry.getKey(), unused -> code.newLocal());
          earlier.forEach(use -> common.put(use, local));
        } else if (inCondition.contains(entry.getKey())) {
          uses.put(entry.getKey(), entry.getValue());
        }
      }
    }
    return common;
  }

  /** A value that is equal for expressions that must have the same result. Notes the calls. */
  private Object key(Expression expression, Locals scope, Map<Object, List<Expression>> calls) {
    if (expression instanceof Expression.Value value) {
      return value.term();
    }
    if (expression instanceof Expression.Slot slot) {
      int local = scope.local(slot.slot());
      return placeLocals.contains(local) ? local : new Object();
    }
    if (expression instanceof Expression.Shared shared) {
      return key(shared.body(), scope, calls);
    }
    Expression.Call call =
        expression instanceof Expression.Branch branch
            ? branch.call()
            : (Expression.Call) expression;
    List<Object> key = new ArrayList<>(List.of(call.symbol(), call.exponent()));
    for (Expression argument : call.arguments()) {
      key.add(key(argument, scope, calls));
    }
    if (call == expression && !call.symbol().isInert()) {
      calls.computeIfAbsent(key, unused -> new ArrayList<>()).add(call);
    }
    return key;
  }

  /** Emits all rows, and falls through if none applies. {@code body} gets a row's failure label. */
  void emit(BiConsumer<Row, Label> body) {
    emit(rows, body);
  }

  private void emit(List<Row> candidates, BiConsumer<Row, Label> body) {
    int at = 0;
    while (at < candidates.size()) {
      Row first = candidates.get(at);
      Label next = new Label();
      if (first.tests().isEmpty()) {
        body.accept(first, next);
        at++;
      } else {
        int local = first.scope().local(first.tests().get(0).subject());
        Map<Symbol, List<Row>> cases = new LinkedHashMap<>();
        for (; at < candidates.size() && testAt(candidates.get(at), local) >= 0; at++) {
          Row row = candidates.get(at);
          cases
              .computeIfAbsent(
                  row.tests().get(testAt(row, local)).symbol(), unused -> new ArrayList<>())
              .add(row);
        }
        dispatch(local, cases, next, body);
      }
      code.visitLabel(next);
    }
  }

  private static int testAt(Row row, int local) {
    int index = row.tests().size() - 1;
    while (index >= 0 && row.scope().local(row.tests().get(index).subject()) != local) {
      index--;
    }
    return index;
  }

  private void dispatch(
      int local, Map<Symbol, List<Row>> cases, Label otherwise, BiConsumer<Row, Label> body) {
    List<Symbol> symbols = new ArrayList<>(cases.keySet());
    symbols.sort(Comparator.comparingInt(Symbol::index));
    int[] keys = new int[symbols.size()];
    Label[] labels = new Label[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = symbols.get(i).index();
      labels[i] = new Label();
    }
    if (keys.length >= SWITCH_FROM) {
      code.load(local);
      code.invoke(Term.class, "symbol");
      code.invoke(Symbol.class, "index");
      code.visitLookupSwitchInsn(otherwise, keys, labels);
    }
    for (int i = 0; i < keys.length; i++) {
      code.visitLabel(labels[i]);
      if (keys.length < SWITCH_FROM) {
        code.load(local);
        code.invoke(Term.class, "symbol");
        code.push(symbols.get(i));
        code.jump(IF_ACMPNE, i + 1 < keys.length ? labels[i + 1] : otherwise);
      }
      List<Row> group = requireNonNull(cases.get(symbols.get(i)));
      Row first = group.get(0);
      StepEmitter.loadArguments(code, first.scope(), first.tests().get(testAt(first, local)));
      for (Row row : group) {
        row.tests().remove(testAt(row, local));
      }
      emit(group, body);
      code.jump(GOTO, otherwise);
    }
  }
}
