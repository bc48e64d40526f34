package modulo.engine.compile;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Expression;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Attributes;
import modulo.engine.term.Interruption;
import modulo.engine.term.Spine;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Generates the class for one operator, or for as many of its equations as fit one method; the rest
 * go to a further class.
 *
 * <p>A direct operator's method takes the arguments; any other takes the term. A tail call to the
 * operator itself is a jump, under constructors too. Operators that call each other in a cycle pass
 * on a depth, and past a limit return null after parking the call, so that the stack unwinds.
 */
final class OperatorClass {
  /** The method that returns a normal form. */
  static final String APPLY = "apply";

  /** The method that takes a depth and may return null. */
  private static final String BOUNCE = "bounce";

  private static final int MAX_DEPTH = 100;
  private static final int REDUCER = 0;
  private static final int NO_SPINE = -1;

  private final Compiler compiler;
  private final Symbol symbol;
  private final String name;
  private final int start;
  private final List<Clause> clauses = new ArrayList<>();
  private final boolean last;
  private final boolean direct;
  private final boolean bounces;
  private final int arity;
  private final ClassAssembler assembler;
  private final Bytecode code;
  private final Label loop = new Label();
  private int spine = NO_SPINE;

  OperatorClass(Compiler compiler, Symbol symbol, String name, int start) {
    this.compiler = compiler;
    this.symbol = symbol;
    this.name = name;
    this.start = start;
    List<Clause> all = compiler.program().equations(symbol);
    int size = 0;
    for (Clause clause : all.subList(start, all.size())) {
      size += Size.fitsOneMethod(clause) ? Size.of(clause) : 60 + 8 * symbol.arity();
      if (size > Size.METHOD_LIMIT && !clauses.isEmpty()) {
        break;
      }
      clauses.add(clause);
    }
    last = start + clauses.size() == all.size();
    direct = compiler.isDirect(symbol);
    bounces = start > 0 || !last || (direct && compiler.tailCalls().isOnSharedCycle(symbol));
    arity = direct ? symbol.arity() : 1;
    assembler = new ClassAssembler(name, CompiledOperator.class);
    assembler.attribute(symbol);
    code =
        assembler.method(
            ACC_PUBLIC | ACC_STATIC,
            bounces ? BOUNCE : APPLY,
            Bytecode.operatorDescriptor(arity, bounces));
  }

  ClassAssembler assemble() {
    DecisionTree tree = new DecisionTree(code);
    for (Clause clause : clauses) {
      Interruption.check();
      tree.add(clause, direct);
      if (spine == NO_SPINE
          && direct
          && start == 0
          && last
          && Size.fitsOneMethod(clause)
          && hasHole(clause.result().expression())) {
        spine = code.newLocal();
        code.clear(spine);
      }
    }
    IdentityHashMap<Expression, Integer> common = tree.commonCalls();
    code.visitLabel(loop);
    new TreeSet<>(common.values()).forEach(code::clear);
    tree.emit((row, fail) -> equation(row, common, fail));
    noEquationApplies();
    code.end();
    entries();
    return assembler;
  }

  private void equation(
      DecisionTree.Row row, IdentityHashMap<Expression, Integer> common, Label fail) {
    Clause clause = row.scope().clause;
    ExpressionEmitter expressions =
        new ExpressionEmitter(compiler, code, row.scope(), REDUCER, common);
    if (!Size.fitsOneMethod(clause)) {
      code.load(REDUCER);
      code.constant(clause, Clause.class);
      pushSubject();
      code.invoke(Reducer.class, "attempt", Clause.class, Term.class);
      int result = code.keep();
      code.load(result);
      code.jump(IFNULL, fail);
      code.load(result);
      expressions.reduce();
      finish();
      return;
    }
    new StepEmitter(code, row.scope(), compiler.totality(), expressions, fail).emit(row.steps());
    code.load(REDUCER);
    code.constant(clause.statement(), Statement.class);
    code.invoke(Reducer.class, "count", Statement.class);
    expressions.begin(clause.result());
    tail(clause.result().expression(), expressions);
  }

  private void noEquationApplies() {
    if (last) {
      code.load(REDUCER);
      pushSubject();
      code.invoke(Reducer.class, "settle", Term.class);
      finish();
    } else {
      int next = start + clauses.size();
      String rest = compiler.classOf(symbol) + "$" + next;
      compiler.promise(rest, () -> new OperatorClass(compiler, symbol, rest, next).assemble());
      for (int i = 0; i <= arity; i++) {
        code.load(i);
      }
      code.visitVarInsn(ILOAD, arity + 1);
      code.visitMethodInsn(
          INVOKESTATIC, rest, BOUNCE, Bytecode.operatorDescriptor(arity, true), false);
      code.visitInsn(ARETURN);
    }
  }

  private void pushSubject() {
    if (direct) {
      code.apply(symbol, arity, i -> code.load(1 + i));
    } else {
      code.load(1);
    }
  }

  /** Returns the normal form on top of the stack, inside the constructors that wait for it. */
  private void finish() {
    if (spine != NO_SPINE) {
      code.load(spine);
      code.invoke(Spine.class, "close", Bytecode.terms(2));
    }
    code.visitInsn(ARETURN);
  }

  private void tail(Expression expression, ExpressionEmitter expressions) {
    Expression.Call call =
        expression instanceof Expression.Call plain && !expressions.isCommon(plain) ? plain : null;
    if (expression instanceof Expression.Branch branch) {
      expressions.branch(branch, part -> tail(part, expressions));
      conclude(expressions);
    } else if (call != null && !direct && call.symbol() == symbol) {
      expressions.redex(call);
      conclude(expressions);
    } else if (call != null && call.symbol() == symbol && start == 0) {
      call.arguments().forEach(expressions::value);
      for (int i = arity; i > 0; i--) {
        code.store(i);
      }
      code.jump(GOTO, loop);
    } else if (call != null
        && direct
        && bounces
        && compiler.isDirect(call.symbol())
        && compiler.tailCalls().canReturnTo(symbol, call.symbol())) {
      bounce(call, expressions);
    } else if (call != null && spine != NO_SPINE && hole(call) >= 0) {
      open(call, expressions);
    } else {
      expressions.value(expression);
      conclude(expressions);
    }
  }

  /** Ends an equation whose result is on top of the stack. */
  private void conclude(ExpressionEmitter expressions) {
    if (!direct) {
      expressions.plug();
      code.store(1);
      if (start == 0 && !symbol.attributes().has(Attributes.Flag.MEMO)) {
        code.load(1);
        code.push(symbol);
        code.invoke(Linkage.class, "isRedex", Term.class, Symbol.class);
        code.jump(IFNE, loop);
      }
      code.load(1);
      expressions.reduce();
    }
    finish();
  }

  private void bounce(Expression.Call call, ExpressionEmitter expressions) {
    Symbol callee = call.symbol();
    List<Integer> locals = new ArrayList<>(List.of(REDUCER));
    for (Expression argument : call.arguments()) {
      expressions.value(argument);
      locals.add(code.keep());
    }
    if (spine != NO_SPINE) {
      Label bare = new Label();
      code.load(spine);
      code.jump(IFNULL, bare);
      locals.forEach(code::load);
      expressions.invokeOperator(callee);
      finish();
      code.visitLabel(bare);
    }
    Label deep = new Label();
    code.visitVarInsn(ILOAD, arity + 1);
    code.push(MAX_DEPTH);
    code.jump(IF_ICMPGE, deep);
    locals.forEach(code::load);
    code.visitVarInsn(ILOAD, arity + 1);
    code.push(1);
    code.visitInsn(IADD);
    code.visitMethodInsn(
        INVOKESTATIC,
        compiler.classOf(callee),
        BOUNCE,
        Bytecode.operatorDescriptor(callee.arity(), true),
        false);
    code.visitInsn(ARETURN);
    code.visitLabel(deep);
    code.load(REDUCER);
    code.apply(callee, callee.arity(), i -> code.load(locals.get(i + 1)));
    code.invoke(Reducer.class, "park", Term.class);
    code.visitInsn(ARETURN);
  }

  /** Whether the operator calls itself under a constructor in tail position. */
  private boolean hasHole(Expression expression) {
    if (expression instanceof Expression.Branch branch) {
      return hasHole(branch.call().arguments().get(1)) || hasHole(branch.call().arguments().get(2));
    }
    return expression instanceof Expression.Call call && hole(call) >= 0;
  }

  private boolean endsInSelf(Expression expression) {
    if (expression instanceof Expression.Branch branch) {
      return endsInSelf(branch.call().arguments().get(1))
          || endsInSelf(branch.call().arguments().get(2));
    }
    return expression instanceof Expression.Call call
        && (call.symbol() == symbol || hole(call) >= 0);
  }

  /** The last argument of a small free constructor that ends in a call of this operator, or -1. */
  private int hole(Expression.Call call) {
    Symbol constructor = call.symbol();
    int index =
        constructor.isInert()
                && constructor.family() == Symbol.Family.FREE
                && constructor.arity() <= 2
            ? constructor.arity() - 1
            : -1;
    while (index >= 0 && !endsInSelf(call.arguments().get(index))) {
      index--;
    }
    return index;
  }

  private void open(Expression.Call call, ExpressionEmitter expressions) {
    int hole = hole(call);
    if (call.arguments().size() == 1) {
      code.push(call.symbol());
      code.load(spine);
      code.invoke(Spine.class, "open", Symbol.class, Term.class);
    } else {
      expressions.value(call.arguments().get(1 - hole));
      code.push(call.symbol());
      code.push(hole);
      code.load(spine);
      code.invoke(Spine.class, "open", Term.class, Symbol.class, int.class, Term.class);
    }
    code.store(spine);
    tail(call.arguments().get(hole), expressions);
  }

  /** Adds the methods by which the interpreter and other operators come in. */
  private void entries() {
    Type term = Type.getType(Term.class);
    Bytecode enter =
        assembler.method(
            ACC_PUBLIC, "enter", Type.getMethodDescriptor(term, term, Type.getType(Reducer.class)));
    enter.load(2);
    for (int i = 0; i < arity; i++) {
      if (direct) {
        StepEmitter.pushArgument(enter, 1, symbol, i);
      } else {
        enter.load(1);
      }
    }
    invokeBody(enter);
    enter.end(ARETURN);
    if (bounces) {
      Bytecode apply =
          assembler.method(
              ACC_PUBLIC | ACC_STATIC, APPLY, Bytecode.operatorDescriptor(arity, false));
      for (int i = 0; i <= arity; i++) {
        apply.load(i);
      }
      invokeBody(apply);
      apply.load(REDUCER);
      apply.constant(compiler, Compiler.class);
      apply.invoke(CompiledOperator.class, "finish", Term.class, Reducer.class, Compiler.class);
      apply.end(ARETURN);
    }
  }

  private void invokeBody(Bytecode caller) {
    if (bounces) {
      caller.push(0);
    }
    caller.visitMethodInsn(
        INVOKESTATIC,
        name,
        bounces ? BOUNCE : APPLY,
        Bytecode.operatorDescriptor(arity, bounces),
        false);
  }
}
