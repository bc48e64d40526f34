package modulo.engine.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import modulo.engine.builtin.Values;
import modulo.engine.match.Extension;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Expression;
import modulo.engine.reduce.Formula;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Binary;
import modulo.engine.term.Constant;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Sort;
import modulo.engine.term.SortTable;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Ternary;
import modulo.engine.term.Tower;
import modulo.engine.term.Unary;
import modulo.engine.term.Wide;
import org.objectweb.asm.Label;

/** Translates expressions to code that leaves their normal form on the stack. */
final class ExpressionEmitter {
  private static final List<Class<?>> SHAPES =
      List.of(Unary.class, Binary.class, Ternary.class, Wide.class);

  private final Compiler compiler;
  private final Bytecode code;
  private final Locals scope;
  private final int reducer;
  private final IdentityHashMap<Expression, Integer> common;
  private final IntegerEmitter integers;

  /** The shared subterms that every path to the current point has computed. */
  private Set<Integer> computed = new HashSet<>();

  /** {@code common} gives, by identity, the locals of calls that other equations make too. */
  ExpressionEmitter(
      Compiler compiler,
      Bytecode code,
      Locals scope,
      int reducer,
      IdentityHashMap<Expression, Integer> common) {
    this.compiler = compiler;
    this.code = code;
    this.scope = scope;
    this.reducer = reducer;
    this.common = common;
    integers = new IntegerEmitter(code, this);
  }

  /** The local that holds the reducer. */
  int reducer() {
    return reducer;
  }

  /** Must precede the expression of each formula. */
  void begin(Formula formula) {
    for (int slot : formula.fresh()) {
      code.clear(scope.local(slot));
    }
  }

  void value(Expression expression) {
    if (expression instanceof Expression.Value value) {
      constant(value.term());
    } else if (expression instanceof Expression.Slot slot) {
      code.load(scope.local(slot.slot()));
      if (!scope.isNormal(slot.slot())) {
        reduce();
      }
    } else if (expression instanceof Expression.Shared shared) {
      once(scope.local(shared.slot()), () -> value(shared.body()));
    } else if (expression instanceof Expression.Branch branch) {
      Label done = new Label();
      branch(
          branch,
          part -> {
            value(part);
            code.jump(GOTO, done);
          });
      code.visitLabel(done);
    } else if (isCommon(expression)) {
      once(requireNonNull(common.get(expression)), () -> call((Expression.Call) expression));
    } else {
      call((Expression.Call) expression);
    }
  }

  boolean isCommon(Expression expression) {
    return common.containsKey(expression);
  }

  void constant(Term term) {
    code.push(term);
    if (!term.isNormal()) {
      reduce();
    }
  }

  /** Replaces the term on top of the stack by its normal form. */
  void reduce() {
    code.load(reducer);
    code.visitInsn(SWAP);
    code.invoke(Reducer.class, "reduce", Term.class);
  }

  void count(int rewrites) {
    code.load(reducer);
    code.visitLdcInsn((long) rewrites);
    code.invoke(Reducer.class, "count", long.class);
  }

  private void once(int local, Runnable compute) {
    if (!computed.contains(local)) {
      Label known = new Label();
      code.load(local);
      code.jump(IFNONNULL, known);
      perhaps(compute);
      code.store(local);
      code.visitLabel(known);
      computed.add(local);
    }
    code.load(local);
  }

  /** Emits code that not every path runs. */
  private void perhaps(Runnable emission) {
    Set<Integer> before = computed;
    computed = new HashSet<>(before);
    emission.run();
    computed = before;
  }

  /**
   * Emits a conditional. {@code arm} emits a branch and must not fall through. What does fall
   * through, with a value on the stack, is the case of a stuck condition, which is interpreted.
   */
  void branch(Expression.Branch branch, Consumer<Expression> arm) {
    List<Expression> parts = branch.call().arguments();
    value(parts.get(0));
    int test = code.keep();
    for (int i = 1; i <= 2; i++) {
      Symbol outcome = i == 1 ? branch.truth() : branch.falsity();
      Expression part = parts.get(i);
      if (outcome != null) {
        Label other = new Label();
        code.load(test);
        jumpUnlessConstant(outcome, other);
        count(1);
        perhaps(() -> arm.accept(part));
        code.visitLabel(other);
      }
    }
    code.constant(branch, Expression.Branch.class);
    code.load(test);
    pushEnvironment(branch);
    code.invoke(Expression.Branch.class, "choose", Term.class, Environment.class);
    reduce();
  }

  /** Takes a normal form from the stack. An inert constant has just one instance. */
  private void jumpUnlessConstant(Symbol constant, Label target) {
    if (constant.isInert()) {
      code.push(constant.constant());
    } else {
      code.invoke(Term.class, "symbol");
      code.push(constant);
    }
    code.jump(IF_ACMPNE, target);
  }

  void jumpUnlessEqual(Expression left, Expression right, Label target) {
    value(left);
    if (right instanceof Expression.Value value
        && value.term() instanceof Constant
        && value.term().isNormal()) {
      jumpUnlessConstant(value.term().symbol(), target);
    } else {
      value(right);
      code.invoke(Term.class, "equal", Bytecode.terms(2));
      code.jump(IFEQ, target);
    }
  }

  /** Pushes an environment in which the interpreter can instantiate the expression. */
  private void pushEnvironment(Expression expression) {
    List<Integer> slots = Expressions.slots(expression);
    code.constant(scope.clause, Clause.class);
    code.load(reducer);
    code.constant(slots, List.class);
    code.array(slots.size(), i -> code.load(scope.local(slots.get(i))));
    code.invoke(
        Linkage.class, "environment", Clause.class, Reducer.class, List.class, Term[].class);
  }

  private void call(Expression.Call call) {
    Symbol symbol = call.symbol();
    List<Expression> arguments = call.arguments();
    Symbol truth = symbol.range().withRole(Role.TRUE);
    Symbol falsity = symbol.range().withRole(Role.FALSE);
    boolean logical = truth != null && falsity != null && symbol.evaluation().isStandard();
    FloatOperator floats = FloatOperator.of(symbol);
    if (compiler.isDirect(symbol)) {
      code.load(reducer);
      arguments.forEach(this::value);
      invokeOperator(symbol);
    } else if (IntegerEmitter.isArithmetic(call)) {
      integers.arithmetic(call);
    } else if (logical && IntegerEmitter.isComparison(call)) {
      integers.comparison(call);
    } else if (logical
        && (symbol.role().equals(Role.EQUAL) || symbol.role().equals(Role.UNEQUAL))) {
      Label differ = new Label();
      count(1);
      jumpUnlessEqual(arguments.get(0), arguments.get(1), differ);
      pushTruth(symbol.range(), symbol.role().equals(Role.EQUAL), differ);
    } else if (logical && symbol.role().equals(Role.CONNECTIVE) && arguments.size() <= 2) {
      shortcut(new Connective(symbol), Connective.class, arguments);
    } else if (floats != null) {
      shortcut(floats, FloatOperator.class, arguments);
    } else if (symbol.isInert() && symbol.family() == Symbol.Family.FREE) {
      construct(call);
    } else {
      redex(call);
      reduce();
    }
  }

  /** Calls {@code apply} of an object that stands for an operator of one or two arguments. */
  private <T> void shortcut(T operator, Class<T> type, List<Expression> arguments) {
    code.constant(operator, type);
    arguments.forEach(this::value);
    if (arguments.size() == 1) {
      code.visitInsn(DUP);
    }
    code.load(reducer);
    code.invoke(type, "apply", Bytecode.terms(2, Reducer.class));
  }

  /** Takes the reducer and the arguments from the stack. */
  void invokeOperator(Symbol symbol) {
    code.visitMethodInsn(
        INVOKESTATIC,
        compiler.classOf(symbol),
        OperatorClass.APPLY,
        Bytecode.operatorDescriptor(symbol.arity(), false),
        false);
  }

  /** Pushes {@code value}, or its opposite for the code that jumps to {@code otherwise}. */
  void pushTruth(Kind bool, boolean value, Label otherwise) {
    Label done = new Label();
    constant(requireNonNull(Values.truth(bool, value)));
    code.jump(GOTO, done);
    code.visitLabel(otherwise);
    constant(requireNonNull(Values.truth(bool, !value)));
    code.visitLabel(done);
  }

  private void construct(Expression.Call call) {
    Symbol symbol = call.symbol();
    int arity = symbol.arity();
    boolean wide = arity >= SHAPES.size();
    if (wide) {
      code.array(arity, i -> value(call.arguments().get(i)));
    } else {
      call.arguments().forEach(this::value);
    }
    code.push(symbol);
    Sort fixed = compiler.totality().fixedSort(symbol);
    Class<?> last = fixed == null ? SortTable.class : int.class;
    Class<?>[] parameters =
        wide
            ? Bytecode.terms(0, Term[].class, Symbol.class, last)
            : Bytecode.terms(arity, Symbol.class, last);
    if (fixed == null) {
      code.constant(symbol.sorts(), SortTable.class);
      code.invoke(Linkage.class, "construct", parameters);
    } else {
      code.push(fixed.index());
      code.invoke(SHAPES.get(Math.min(arity, SHAPES.size()) - 1), "of", parameters);
    }
  }

  /** Pushes a call as a term, with its eager arguments reduced and its lazy ones not. */
  void redex(Expression.Call call) {
    apply(
        call,
        i -> {
          Expression argument = call.arguments().get(i);
          if (call.symbol().evaluation().isEager(i)) {
            value(argument);
          } else if (argument instanceof Expression.Slot slot) {
            code.load(scope.local(slot.slot()));
          } else {
            code.constant(argument, Expression.class);
            pushEnvironment(argument);
            code.invoke(Expression.class, "build", Environment.class);
          }
        });
  }

  /** Pushes the call's symbol applied to the terms that {@code argument} pushes. */
  void apply(Expression.Call call, IntConsumer argument) {
    if (call.exponent().equals(BigInteger.ONE)) {
      code.apply(call.symbol(), call.arguments().size(), argument);
    } else {
      code.push(call.symbol());
      code.constant(call.exponent(), BigInteger.class);
      argument.accept(0);
      code.invoke(Tower.class, "of", Symbol.class, BigInteger.class, Term.class);
    }
  }

  /** Puts the term on top of the stack in place of the matched portion, if there is one. */
  void plug() {
    Extension extension = scope.clause.extension();
    if (extension != null) {
      code.constant(extension, Extension.class);
      code.load(scope.local(extension.before()));
      code.load(scope.local(extension.after()));
      code.load(reducer);
      code.invoke(
          Linkage.class,
          "plug",
          Term.class,
          Extension.class,
          Term.class,
          Term.class,
          Reducer.class);
    }
  }
}
