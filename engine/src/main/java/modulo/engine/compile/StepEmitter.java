package modulo.engine.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.T_INT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.builtin.Arithmetic;
import modulo.engine.match.Join;
import modulo.engine.match.Pick;
import modulo.engine.match.Remainder;
import modulo.engine.match.Splits;
import modulo.engine.match.Step;
import modulo.engine.reduce.Expression;
import modulo.engine.reduce.Formula;
import modulo.engine.reduce.Premise;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Binary;
import modulo.engine.term.Multiset;
import modulo.engine.term.Role;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Ternary;
import modulo.engine.term.Unary;
import modulo.engine.theory.Statement;
import org.objectweb.asm.Label;

/** Translates the steps of a clause. A step with alternatives is a loop around those after it. */
final class StepEmitter {
  private static final List<Class<?>> SHAPES = List.of(Unary.class, Binary.class, Ternary.class);
  private static final List<String> PLACES = List.of("first", "second", "third");

  private final Bytecode code;
  private final Locals scope;
  private final Totality totality;
  private final ExpressionEmitter expressions;
  private final Map<Integer, Integer> pickLocals = new HashMap<>();
  private final Map<Integer, Integer> joinLocals = new HashMap<>();
  private final List<Integer> splitLocals = new ArrayList<>();
  private Label fail;

  StepEmitter(
      Bytecode code, Locals scope, Totality totality, ExpressionEmitter expressions, Label fail) {
    this.code = code;
    this.scope = scope;
    this.totality = totality;
    this.expressions = expressions;
    this.fail = fail;
  }

  /** Emits code that falls through with a solution. Returns where to jump for the next one. */
  Label emit(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Pick pick && pick.join() != null) {
        joinLocals.put(pick.index(), code.newLocal());
        code.clear(requireNonNull(joinLocals.get(pick.index())));
      }
    }
    for (Step step : steps) {
      if (step instanceof Step.Decompose decompose) {
        decompose(decompose);
      } else if (step instanceof Step.HasSort test) {
        hasSort(test);
      } else if (step instanceof Step.Same same) {
        load(same.subject());
        load(same.other());
        code.invoke(Term.class, "equal", Bytecode.terms(2));
        code.jump(IFEQ, fail);
      } else if (step instanceof Step.Equals equals) {
        equalsGround(equals);
      } else if (step instanceof Step.Load constant) {
        code.push(constant.ground());
        store(constant.result());
      } else if (step instanceof Step.Derive derive) {
        derive(derive);
      } else if (step instanceof Step.Split split) {
        split(split);
      } else if (step instanceof Pick pick) {
        pick(pick);
      } else if (step instanceof Remainder remainder) {
        remainder(remainder);
      } else {
        premise(step);
      }
    }
    return fail;
  }

  /** All that the steps need to go on to their next solution. Each is set at a solution. */
  List<Bytecode.Local> locals() {
    List<Bytecode.Local> all = new ArrayList<>();
    describe(scope.locals(), Term.class, all);
    describe(pickLocals.values(), int.class, all);
    describe(joinLocals.values(), Join.Candidates.class, all);
    describe(splitLocals, Splits.class, all);
    return all;
  }

  private static void describe(
      Collection<Integer> locals, Class<?> type, List<Bytecode.Local> all) {
    for (int local : locals) {
      all.add(new Bytecode.Local(local, type));
    }
  }

  private void load(int slot) {
    code.load(scope.local(slot));
  }

  private void store(int slot) {
    code.store(scope.local(slot));
  }

  /** Whether an expression may run equations of the user's. */
  private static boolean mayRecur(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return (call.symbol().role().isEmpty() && !call.symbol().isInert())
          || call.arguments().stream().anyMatch(StepEmitter::mayRecur);
    }
    return expression instanceof Expression.Shared shared
        ? mayRecur(shared.body())
        : expression instanceof Expression.Branch branch && mayRecur(branch.call());
  }

  /** Conditions can call each other without end, and yet count no rewrite. */
  private void pollBefore(Formula... formulas) {
    if (Arrays.stream(formulas).anyMatch(formula -> mayRecur(formula.expression()))) {
      poll();
    }
  }

  private void poll() {
    code.load(expressions.reducer());
    code.constant(scope.clause.statement(), Statement.class);
    code.invoke(Reducer.class, "poll", Statement.class);
  }

  private void premise(Step step) {
    if (step instanceof Premise.Equal equal) {
      pollBefore(equal.left(), equal.right());
      expressions.begin(equal.left());
      expressions.begin(equal.right());
      expressions.jumpUnlessEqual(equal.left().expression(), equal.right().expression(), fail);
    } else {
      Premise.Evaluate evaluate = (Premise.Evaluate) step;
      pollBefore(evaluate.formula());
      expressions.begin(evaluate.formula());
      expressions.value(evaluate.formula().expression());
      store(evaluate.result());
      scope.setNormal(evaluate.result());
    }
  }

  private void decompose(Step.Decompose step) {
    load(step.subject());
    code.invoke(Term.class, "symbol");
    code.push(step.symbol());
    code.jump(IF_ACMPNE, fail);
    loadArguments(code, scope, step);
    scope.inherit(step);
  }

  /** Takes apart a term that is known to have the step's symbol. */
  static void loadArguments(Bytecode code, Locals scope, Step.Decompose step) {
    for (int i = 0; i < step.symbol().arity(); i++) {
      pushArgument(code, scope.local(step.subject()), step.symbol(), i);
      code.store(scope.local(step.first() + i));
    }
  }

  static void pushArgument(Bytecode code, int local, Symbol symbol, int index) {
    code.load(local);
    if (symbol.arity() > SHAPES.size() || symbol.role().equals(Role.NEGATE)) {
      code.push(index);
      code.invoke(Term.class, "argument", int.class);
    } else {
      code.cast(SHAPES.get(symbol.arity() - 1));
      code.invoke(SHAPES.get(symbol.arity() - 1), PLACES.get(index));
    }
  }

  private void equalsGround(Step.Equals step) {
    load(step.subject());
    if (step.ground() instanceof SmallInt number) {
      code.visitLdcInsn(number.longValue());
      code.invoke(Arithmetic.class, "is", Term.class, long.class);
    } else {
      code.push(step.ground());
      code.invoke(Term.class, "equal", Bytecode.terms(2));
    }
    code.jump(IFEQ, fail);
  }

  private void hasSort(Step.HasSort step) {
    if (totality.covers(step.sort())) {
      return;
    }
    Label fits = new Label();
    jumpIfDeclaredSortFits(step.subject(), step.sort(), fits);
    if (scope.isNormal(step.subject())) {
      code.jump(GOTO, fail);
    } else {
      code.load(expressions.reducer());
      load(step.subject());
      failUnlessSortFits(step.sort());
    }
    code.visitLabel(fits);
  }

  /** Takes a reducer and a term from the stack. */
  private void failUnlessSortFits(Sort sort) {
    code.constant(sort, Sort.class);
    code.invoke(Reducer.class, "hasSort", Term.class, Sort.class);
    code.jump(IFEQ, fail);
  }

  private void jumpIfDeclaredSortFits(int slot, Sort sort, Label target) {
    boolean small = sort.kind().size() <= Integer.SIZE;
    if (small) {
      int mask = 0;
      for (int i = 0; i < sort.kind().size(); i++) {
        mask |= sort.contains(i) ? 1 << i : 0;
      }
      code.push(mask);
    } else {
      code.constant(sort, Sort.class);
    }
    load(slot);
    code.invoke(Term.class, "sortIndex");
    if (small) {
      code.visitInsn(IUSHR);
      code.push(1);
      code.visitInsn(IAND);
    } else {
      code.invoke(Sort.class, "contains", int.class);
    }
    code.jump(IFNE, target);
  }

  private void derive(Step.Derive step) {
    code.constant(step.operation(), Step.Operation.class);
    load(step.first());
    load(step.second());
    code.invoke(Step.Operation.class, "apply", Bytecode.terms(2));
    store(step.result());
    load(step.result());
    code.jump(IFNULL, fail);
  }

  private void split(Step.Split step) {
    code.constant(step.splitter(), Step.Splitter.class);
    load(step.subject());
    load(step.guide());
    code.invoke(Step.Splitter.class, "split", Bytecode.terms(2));
    int cursor = code.keep();
    splitLocals.add(cursor);
    Label next = new Label();
    code.visitLabel(next);
    poll();
    code.load(cursor);
    code.invoke(Splits.class, "next");
    code.jump(IFEQ, fail);
    for (int i = 0; i < 2; i++) {
      code.load(cursor);
      code.invoke(Splits.class, PLACES.get(i));
      store(step.first() + i);
    }
    fail = next;
  }

  private void pushBag(int view) {
    load(view);
    code.cast(Multiset.class);
  }

  private void pushKey(Pick pick) {
    if (pick.key() == Pick.NO_KEY) {
      code.visitInsn(ACONST_NULL);
    } else {
      load(pick.key());
    }
  }

  private void pick(Pick pick) {
    int index = code.newLocal();
    pickLocals.put(pick.index(), index);
    Symbol top = pick.top();
    Label next = fail;
    if (top == null && pick.key() != Pick.NO_KEY) {
      pushBag(pick.view());
      pushKey(pick);
      code.invoke(Multiset.class, "indexOf", Term.class);
      code.visitVarInsn(ISTORE, index);
      code.visitVarInsn(ILOAD, index);
      code.jump(IFLT, fail);
    } else {
      next = openScan(pick, index);
    }
    pushBag(pick.view());
    code.visitVarInsn(ILOAD, index);
    code.invoke(Multiset.class, "argument", int.class);
    store(pick.result());
    if (top != null) {
      load(pick.result());
      code.push(top);
      pushKey(pick);
      code.invoke(Multiset.class, "belongs", Term.class, Symbol.class, Term.class);
      code.jump(IFEQ, fail);
    }
    fail = next;
    requireCopies(pick, index);
  }

  /** Starts a loop over the indices that a pick may take. Returns where it continues. */
  private Label openScan(Pick pick, int index) {
    Symbol top = pick.top();
    if (top == null) {
      code.push(0);
    } else {
      pushBag(pick.view());
      code.push(top);
      pushKey(pick);
      code.invoke(Multiset.class, "first", Symbol.class, Term.class);
    }
    code.visitVarInsn(ISTORE, index);
    code.visitIincInsn(index, -1);
    Label next = new Label();
    Join join = pick.join();
    if (join == null) {
      code.visitLabel(next);
      code.visitIincInsn(index, 1);
    } else {
      int candidates = requireNonNull(joinLocals.get(pick.index()));
      code.constant(join, Join.class);
      pushBag(pick.view());
      load(join.value());
      code.load(candidates);
      code.invoke(Join.class, "open", Multiset.class, Term.class, Join.Candidates.class);
      code.store(candidates);
      code.visitLabel(next);
      code.load(candidates);
      code.visitVarInsn(ILOAD, index);
      code.invoke(Linkage.class, "after", Join.Candidates.class, int.class);
      code.visitVarInsn(ISTORE, index);
    }
    if (pick.count() > 1) {
      pushBag(pick.view());
      code.visitVarInsn(ILOAD, index);
      code.invoke(Multiset.class, "nextRepeated", int.class);
      code.visitVarInsn(ISTORE, index);
    }
    code.visitVarInsn(ILOAD, index);
    pushBag(pick.view());
    code.invoke(Multiset.class, "size");
    code.jump(IF_ICMPGE, fail);
    return next;
  }

  private void requireCopies(Pick pick, int index) {
    List<Pick> rivals = new ArrayList<>(pick.earlier());
    rivals.removeIf(
        other -> other.top() != null && pick.top() != null && other.top() != pick.top());
    if (rivals.isEmpty() && pick.count() == 1) {
      return;
    }
    code.push(pick.count());
    for (Pick rival : rivals) {
      Label apart = new Label();
      code.visitVarInsn(ILOAD, index);
      code.visitVarInsn(ILOAD, requireNonNull(pickLocals.get(rival.index())));
      code.jump(IF_ICMPNE, apart);
      code.push(rival.count());
      code.visitInsn(IADD);
      code.visitLabel(apart);
    }
    pushBag(pick.view());
    code.visitVarInsn(ILOAD, index);
    code.invoke(Multiset.class, "multiplicity", int.class);
    code.jump(IF_ICMPGT, fail);
  }

  private void remainder(Remainder step) {
    Sort unused = step.unused();
    if (unused != null && totality.covers(unused)) {
      return;
    }
    Label done = new Label();
    if (unused != null) {
      jumpIfDeclaredSortFits(step.view(), unused, done);
      code.load(expressions.reducer());
    }
    pushBag(step.view());
    code.push(2 * step.picks().size());
    code.visitIntInsn(NEWARRAY, T_INT);
    for (int i = 0; i < 2 * step.picks().size(); i++) {
      Pick pick = step.picks().get(i / 2);
      code.visitInsn(DUP);
      code.push(i);
      if (i % 2 == 0) {
        code.visitVarInsn(ILOAD, requireNonNull(pickLocals.get(pick.index())));
      } else {
        code.push(pick.count());
      }
      code.visitInsn(IASTORE);
    }
    code.invoke(Multiset.class, "without", int[].class);
    if (unused == null) {
      store(step.result());
    } else {
      code.invoke(Multiset.class, "toTerm");
      failUnlessSortFits(unused);
    }
    code.visitLabel(done);
  }
}
