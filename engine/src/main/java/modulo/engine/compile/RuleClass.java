package modulo.engine.compile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Bookmark;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Generates the class of a rule whose condition has no rewrites.
 *
 * <p>When a result is accepted, the code saves its locals in a {@link Bookmark}. A second class,
 * made only if the rule is resumed, has the same code but enters its innermost loop with those
 * locals. The first so keeps loops with one entry, which the JIT optimises best.
 */
final class RuleClass {
  private static final int SUBJECT = 1;
  private static final int REDUCER = 2;
  private static final int SINK = 3;
  private static final int BOOKMARK = 4;

  private final Compiler compiler;
  private final Clause clause;
  private final Supplier<Backend.Rule> rest;

  /** {@code rest} gives an instance of the class that resumes. */
  RuleClass(Compiler compiler, Clause clause, Supplier<Backend.Rule> rest) {
    this.compiler = compiler;
    this.clause = clause;
    this.rest = rest;
  }

  ClassAssembler assemble(String name, boolean resumes) {
    ClassAssembler assembler = new ClassAssembler(name, Backend.Rule.class);
    Bytecode code =
        assembler.method(
            ACC_PUBLIC,
            "apply",
            Type.getMethodDescriptor(
                Type.BOOLEAN_TYPE,
                Type.getType(Term.class),
                Type.getType(Reducer.class),
                Type.getType(Predicate.class),
                Type.getType(Bookmark.class)));
    Label entry = new Label();
    if (resumes) {
      code.jump(GOTO, entry);
    }
    Locals scope = new Locals(clause, code);
    scope.place(0, SUBJECT);
    scope.setNormal(0);
    ExpressionEmitter expressions =
        new ExpressionEmitter(compiler, code, scope, REDUCER, new IdentityHashMap<>());
    Label exhausted = new Label();
    StepEmitter steps = new StepEmitter(code, scope, compiler.totality(), expressions, exhausted);
    Label next = steps.emit(clause.plan().steps());
    code.load(REDUCER);
    code.constant(clause.statement(), Statement.class);
    code.invoke(Reducer.class, "countRule", Statement.class);
    expressions.begin(clause.result());
    code.load(SINK);
    expressions.value(clause.result().expression());
    expressions.plug();
    expressions.reduce();
    code.invoke(Predicate.class, "test", Object.class);
    code.jump(IFEQ, next);
    List<Bytecode.Local> locals = next == exhausted ? List.of() : steps.locals();
    save(code, locals);
    code.push(1);
    code.visitInsn(IRETURN);
    if (resumes) {
      code.visitLabel(entry);
      restore(code, locals);
      code.jump(GOTO, next);
    }
    code.visitLabel(exhausted);
    code.push(0);
    code.end(IRETURN);
    return assembler;
  }

  private void save(Bytecode code, List<Bytecode.Local> locals) {
    Label done = new Label();
    code.load(BOOKMARK);
    code.jump(IFNULL, done);
    code.load(BOOKMARK);
    if (locals.isEmpty()) {
      code.invoke(Bookmark.class, "setAtEnd");
    } else {
      code.constant(rest, Supplier.class);
      code.array(Object.class, locals.size(), i -> code.loadBoxed(locals.get(i)));
      code.invoke(Bookmark.class, "set", Supplier.class, Object[].class);
    }
    code.visitLabel(done);
  }

  private static void restore(Bytecode code, List<Bytecode.Local> locals) {
    for (int i = 0; i < locals.size(); i++) {
      code.load(BOOKMARK);
      code.invoke(Bookmark.class, "saved");
      code.push(i);
      code.visitInsn(AALOAD);
      code.storeBoxed(locals.get(i));
    }
  }
}
