package modulo.engine.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import modulo.engine.reduce.Recursion;
import modulo.engine.term.Symbol;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * One generated class. The objects that its code names are static final fields, which the JIT takes
 * for constants. Its version is the last that needs no stack map frames, which are slow to compute.
 */
final class ClassAssembler {
  private final String name;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
  private final List<Object> values = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();

  /** {@code parent} is a class to extend, or an interface to implement. */
  ClassAssembler(String name, Class<?> parent) {
    this.name = name;
    String base = Type.getInternalName(parent.isInterface() ? Object.class : parent);
    String[] interfaces = parent.isInterface() ? new String[] {Type.getInternalName(parent)} : null;
    writer.visit(V1_5, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, base, interfaces);
    Bytecode constructor = method(ACC_PUBLIC, "<init>", "()V");
    constructor.load(0);
    constructor.visitMethodInsn(INVOKESPECIAL, base, "<init>", "()V", false);
    constructor.end(RETURN);
  }

  /** Has stack traces show which operator this class computes. */
  void attribute(Symbol operator) {
    writer.visitSource(Recursion.MARK + operator.name(), null);
  }

  Bytecode method(int access, String method, String descriptor) {
    int parameters =
        (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - ((access & ACC_STATIC) == 0 ? 0 : 1);
    return new Bytecode(
        this, writer.visitMethod(access, method, descriptor, null, null), parameters);
  }

  void pushConstant(MethodVisitor code, Object value, Class<?> type) {
    if (indices.putIfAbsent(value, values.size()) == null) {
      values.add(value);
      types.add(type);
    }
    int index = requireNonNull(indices.get(value));
    code.visitFieldInsn(GETSTATIC, name, "c" + index, Type.getDescriptor(types.get(index)));
  }

  Object[] constants() {
    return values.toArray();
  }

  byte[] finish() {
    Bytecode code = method(ACC_STATIC, "<clinit>", "()V");
    code.visitLdcInsn(Type.getObjectType(name));
    code.invoke(Compiler.class, "constants", Class.class);
    for (int i = 0; i < values.size(); i++) {
      String descriptor = Type.getDescriptor(types.get(i));
      writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + i, descriptor, null, null);
      code.visitInsn(DUP);
      code.push(i);
      code.visitInsn(AALOAD);
      code.cast(types.get(i));
      code.visitFieldInsn(PUTSTATIC, name, "c" + i, descriptor);
    }
    code.end(RETURN);
    return writer.toByteArray();
  }
}
