package modulo.engine.compile;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.IntConsumer;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The body of one generated method, with shorthand for the instructions that recur. */
final class Bytecode extends MethodVisitor {
  /** A local variable, which holds an {@code int} or a reference. */
  record Local(int index, Class<?> type) {}

  private final ClassAssembler owner;
  private int locals;

  Bytecode(ClassAssembler owner, MethodVisitor target, int parameters) {
    super(Opcodes.ASM9, target);
    this.owner = owner;
    locals = parameters;
    target.visitCode();
  }

  int newLocal() {
    return locals++;
  }

  int newLongLocal() {
    locals += 2;
    return locals - 2;
  }

  void load(int local) {
    visitVarInsn(ALOAD, local);
  }

  void store(int local) {
    visitVarInsn(ASTORE, local);
  }

  /** Moves the reference on top of the stack to a new local. */
  int keep() {
    store(locals);
    return locals++;
  }

  void loadBoxed(Local local) {
    if (local.type() == int.class) {
      visitVarInsn(Opcodes.ILOAD, local.index());
      invoke(Integer.class, "valueOf", int.class);
    } else {
      load(local.index());
    }
  }

  /** Takes from the stack an object that {@link #loadBoxed} has pushed. */
  void storeBoxed(Local local) {
    if (local.type() == int.class) {
      cast(Integer.class);
      invoke(Integer.class, "intValue");
      visitVarInsn(Opcodes.ISTORE, local.index());
    } else {
      cast(local.type());
      store(local.index());
    }
  }

  void clear(int local) {
    visitInsn(ACONST_NULL);
    store(local);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void push(Term term) {
    constant(term, Term.class);
  }

  void push(Symbol symbol) {
    constant(symbol, Symbol.class);
  }

  void constant(Object value, Class<?> type) {
    owner.pushConstant(this, value, type);
  }

  /** Pushes an array of terms, each of which {@code element} pushes. */
  void array(int length, IntConsumer element) {
    array(Term.class, length, element);
  }

  void array(Class<?> type, int length, IntConsumer element) {
    push(length);
    visitTypeInsn(ANEWARRAY, Type.getInternalName(type));
    for (int i = 0; i < length; i++) {
      visitInsn(DUP);
      push(i);
      element.accept(i);
      visitInsn(AASTORE);
    }
  }

  /** Pushes {@code symbol.apply(...)} of the terms that {@code argument} pushes. */
  void apply(Symbol symbol, int count, IntConsumer argument) {
    push(symbol);
    if (count == 1 || count == 2) {
      for (int i = 0; i < count; i++) {
        argument.accept(i);
      }
      invoke(Symbol.class, "apply", terms(count));
    } else {
      array(count, argument);
      invoke(Symbol.class, "apply", Term[].class);
    }
  }

  /** Parameter types: so many terms, and then the others. */
  static Class<?>[] terms(int count, Class<?>... others) {
    Class<?>[] types = new Class<?>[count + others.length];
    Arrays.fill(types, Term.class);
    System.arraycopy(others, 0, types, count, others.length);
    return types;
  }

  void cast(Class<?> type) {
    visitTypeInsn(CHECKCAST, Type.getInternalName(type));
  }

  void invoke(Class<?> type, String name, Class<?>... parameters) {
    Method method;
    try {
      method = type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("generated code needs " + name, e);
    }
    int opcode =
        Modifier.isStatic(method.getModifiers())
            ? INVOKESTATIC
            : type.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    visitMethodInsn(
        opcode,
        Type.getInternalName(type),
        name,
        Type.getMethodDescriptor(method),
        type.isInterface());
  }

  /** The descriptor of a method from a reducer and terms, and perhaps a call depth, to a term. */
  static String operatorDescriptor(int arity, boolean withDepth) {
    String term = Type.getDescriptor(Term.class);
    return "("
        + Type.getDescriptor(Reducer.class)
        + term.repeat(arity)
        + (withDepth ? "I)" : ")")
        + term;
  }

  void jump(int opcode, Label target) {
    visitJumpInsn(opcode, target);
  }

  void end(int opcode) {
    visitInsn(opcode);
    end();
  }

  void end() {
    visitMaxs(0, 0);
    visitEnd();
  }
}
