package modulo.engine.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import modulo.engine.builtin.Arithmetic;
import modulo.engine.reduce.Expression;
import modulo.engine.term.Numerals;
import modulo.engine.term.Role;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Term;
import org.objectweb.asm.Label;

/**
 * Translates a tree of integer operations. Its leaves are reduced first. If all are small, the tree
 * runs on {@code long}s and only its result is boxed; otherwise it is reduced as any other term.
 */
final class IntegerEmitter {
  /** The method of {@link Arithmetic} for each role. */
  private static final Map<String, String> OPERATIONS =
      Map.ofEntries(
          Map.entry(Role.SUCCESSOR, "successor"),
          Map.entry("add", "add"),
          Map.entry("subtract", "subtract"),
          Map.entry("multiply", "multiply"),
          Map.entry("distance", "distance"),
          Map.entry("quotient", "quotient"),
          Map.entry("remainder", "remainder"),
          Map.entry("min", "min"),
          Map.entry("max", "max"),
          Map.entry("bit-and", "and"),
          Map.entry("bit-or", "or"),
          Map.entry("bit-xor", "xor"),
          Map.entry("shift-right", "shiftRight"),
          Map.entry("shift-left", "shiftLeft"),
          Map.entry(Role.NEGATE, "negate"),
          Map.entry("abs", "abs"));

  private static final Map<String, String> TESTS =
      Map.of(
          "less",
          "less",
          "at-most",
          "atMost",
          "greater",
          "greater",
          "at-least",
          "atLeast",
          "divides",
          "divides");

  private final Bytecode code;
  private final ExpressionEmitter expressions;

  IntegerEmitter(Bytecode code, ExpressionEmitter expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  static boolean isArithmetic(Expression.Call call) {
    return OPERATIONS.containsKey(call.symbol().role())
        && hasPlainNumerals(call)
        && call.exponent().bitLength() < Long.SIZE;
  }

  static boolean isComparison(Expression.Call call) {
    return TESTS.containsKey(call.symbol().role()) && hasPlainNumerals(call);
  }

  private static boolean hasPlainNumerals(Expression.Call call) {
    Numerals numerals = call.symbol().domain().get(0).numerals();
    return numerals != null && numerals.arePlain() && call.symbol().evaluation().isStandard();
  }

  void arithmetic(Expression.Call call) {
    emit(
        call,
        result -> {
          code.constant(requireNonNull(call.symbol().range().numerals()), Numerals.class);
          code.visitVarInsn(LLOAD, result);
          code.invoke(Numerals.class, "of", long.class);
        });
  }

  void comparison(Expression.Call call) {
    emit(
        call,
        result -> {
          Label no = new Label();
          code.visitVarInsn(LLOAD, result);
          code.visitInsn(L2I);
          code.jump(IFEQ, no);
          expressions.pushTruth(call.symbol().range(), true, no);
        });
  }

  private void emit(Expression.Call root, IntConsumer box) {
    IdentityHashMap<Expression, Integer> leaves = new IdentityHashMap<>();
    int operations = reduceLeaves(root, leaves);
    unboxed(root, leaves);
    int result = code.newLongLocal();
    code.visitVarInsn(LSTORE, result);
    Label general = new Label();
    Label done = new Label();
    code.visitVarInsn(LLOAD, result);
    code.visitLdcInsn(Arithmetic.NONE);
    code.visitInsn(LCMP);
    code.jump(IFEQ, general);
    if (operations > 0) {
      expressions.count(operations);
    }
    box.accept(result);
    code.jump(GOTO, done);
    code.visitLabel(general);
    boxed(root, leaves);
    code.visitLabel(done);
  }

  /** Returns the number of rewrites that the tree stands for. */
  private int reduceLeaves(Expression.Call call, IdentityHashMap<Expression, Integer> leaves) {
    int operations = call.symbol().isInert() ? 0 : 1;
    for (Expression argument : call.arguments()) {
      if (argument instanceof Expression.Call inner
          && isArithmetic(inner)
          && !expressions.isCommon(inner)) {
        operations += reduceLeaves(inner, leaves);
      } else if (!(argument instanceof Expression.Value value
          && value.term() instanceof SmallInt)) {
        expressions.value(argument);
        leaves.put(argument, code.keep());
      }
    }
    return operations;
  }

  private void unboxed(Expression expression, IdentityHashMap<Expression, Integer> leaves) {
    Integer leaf = leaves.get(expression);
    if (leaf != null) {
      code.load(leaf);
      code.invoke(Arithmetic.class, "unbox", Term.class);
    } else if (expression instanceof Expression.Value value) {
      code.visitLdcInsn(((SmallInt) value.term()).longValue());
    } else {
      Expression.Call call = (Expression.Call) expression;
      String role = call.symbol().role();
      String method = requireNonNull(OPERATIONS.getOrDefault(role, TESTS.get(role)));
      unboxed(call.arguments().get(0), leaves);
      if (role.equals(Role.SUCCESSOR)) {
        code.visitLdcInsn(call.exponent().longValue());
        code.invoke(Arithmetic.class, method, long.class, long.class);
      } else if (call.arguments().size() == 1) {
        code.invoke(Arithmetic.class, method, long.class);
      }
      for (Expression argument : call.arguments().subList(1, call.arguments().size())) {
        unboxed(argument, leaves);
        code.invoke(Arithmetic.class, method, long.class, long.class);
      }
    }
  }

  private void boxed(Expression expression, IdentityHashMap<Expression, Integer> leaves) {
    Integer leaf = leaves.get(expression);
    if (leaf != null) {
      code.load(leaf);
    } else if (expression instanceof Expression.Call call) {
      expressions.apply(call, i -> boxed(call.arguments().get(i), leaves));
      expressions.reduce();
    } else {
      expressions.value(expression);
    }
  }
}
