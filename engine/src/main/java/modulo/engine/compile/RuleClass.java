package modulo.engine.compile;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.IdentityHashMap;
import java.util.function.Predicate;
import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Term;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Generates the class of a rule whose condition has no rewrites. */
final class RuleClass {
  private static final int SUBJECT = 1;
  private static final int REDUCER = 2;
  private static final int SINK = 3;

  private RuleClass() {}

  static ClassAssembler assemble(Compiler compiler, String name, Clause clause) {
    ClassAssembler assembler = new ClassAssembler(name, Backend.Rule.class);
    Code code =
        assembler.method(
            ACC_PUBLIC,
            "apply",
            Type.getMethodDescriptor(
                Type.BOOLEAN_TYPE,
                Type.getType(Term.class),
                Type.getType(Reducer.class),
                Type.getType(Predicate.class)));
    Scope scope = new Scope(clause, code);
    scope.place(0, SUBJECT);
    scope.setNormal(0);
    ExpressionEmitter expressions =
        new ExpressionEmitter(compiler, code, scope, REDUCER, new IdentityHashMap<>());
    Label exhausted = new Label();
    Label next =
        new StepEmitter(code, scope, compiler.totality(), expressions, exhausted)
            .emit(clause.plan().steps());
    code.load(REDUCER);
    code.invoke(Reducer.class, "count");
    expressions.begin(clause.result());
    code.load(SINK);
    expressions.value(clause.result().expression());
    expressions.plug();
    expressions.reduce();
    code.invoke(Predicate.class, "test", Object.class);
    code.jump(IFEQ, next);
    code.push(1);
    code.visitInsn(IRETURN);
    code.visitLabel(exhausted);
    code.push(0);
    code.end(IRETURN);
    return assembler;
  }
}
