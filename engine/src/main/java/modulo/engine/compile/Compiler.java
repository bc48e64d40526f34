package modulo.engine.compile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Premise;
import modulo.engine.reduce.Program;
import modulo.engine.term.Attributes;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The backend of one program, and the loader of its classes. Compiled operators call each other by
 * name, and the JVM asks for each class when a call to it first runs, so cold code is never made.
 *
 * <p>Classes are assembled under the loader's lock, but never initialised under it: a thread that
 * is initialising one needs that lock too.
 */
public final class Compiler extends ClassLoader implements Backend {
  /** Beyond this many arguments, an operator takes its term instead. */
  private static final int MAX_SPREAD = 32;

  private final Program program;
  private final Totality totality;
  private final TailCalls tailCalls = new TailCalls(this);
  private final Map<String, Supplier<ClassAssembler>> promised = new ConcurrentHashMap<>();
  private final Map<String, Object[]> constants = new ConcurrentHashMap<>();
  private final Map<Symbol, Boolean> direct = new HashMap<>();
  private final Map<Symbol, CompiledOperator> operators = new ConcurrentHashMap<>();
  private final Map<String, Rule> resumptions = new ConcurrentHashMap<>();
  private final AtomicInteger ruleCount = new AtomicInteger();

  private Compiler(Program program) {
    super(Compiler.class.getClassLoader());
    this.program = program;
    totality = new Totality(program.theory().signature());
  }

  public static Backend of(Program program) {
    return new Compiler(program);
  }

  @Override
  public @Nullable Equations equations(Symbol symbol) {
    return isCompiled(symbol) ? operator(symbol) : null;
  }

  @Override
  public @Nullable Rule rule(Clause clause) {
    if (!Size.fitsOneRule(clause)
        || clause.plan().steps().stream().anyMatch(Premise.Reach.class::isInstance)) {
      return null;
    }
    String name = "Rule" + ruleCount.getAndIncrement();
    String resuming = name + "Resumed";
    RuleClass generator =
        new RuleClass(
            this,
            clause,
            () -> resumptions.computeIfAbsent(resuming, key -> instance(key, Rule.class)));
    promise(name, () -> generator.assemble(name, false));
    promise(resuming, () -> generator.assemble(resuming, true));
    return instance(name, Rule.class);
  }

  CompiledOperator operator(Symbol symbol) {
    CompiledOperator operator = operators.get(symbol);
    if (operator == null) {
      operator = instance(classOf(symbol), CompiledOperator.class);
      operators.put(symbol, operator);
    }
    return operator;
  }

  private static boolean isCompiled(Symbol symbol) {
    return !symbol.isInert() && symbol.evaluation().isStandard() && !Role.computes(symbol.role());
  }

  /** Whether compiled code calls the symbol's method with the arguments, and builds no redex. */
  boolean isDirect(Symbol symbol) {
    Boolean known = direct.get(symbol);
    if (known == null) {
      known =
          isCompiled(symbol)
              && symbol.family() == Symbol.Family.FREE
              && symbol.role().isEmpty()
              && symbol.arity() <= MAX_SPREAD
              && !symbol.attributes().has(Attributes.Flag.MEMO);
      for (Statement equation : program.theory().equations(symbol)) {
        known &= equation.left().symbol() == symbol;
      }
      direct.put(symbol, known);
    }
    return known;
  }

  /** The name of the class that holds a symbol's first equations. */
  String classOf(Symbol symbol) {
    StringBuilder name = new StringBuilder("Op").append(symbol.index()).append('_');
    for (char c : symbol.name().toCharArray()) {
      name.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '_');
    }
    String result = name.substring(0, Math.min(name.length(), 60));
    promise(result, () -> new OperatorClass(this, symbol, result, 0).assemble());
    return result;
  }

  void promise(String name, Supplier<ClassAssembler> assembler) {
    promised.putIfAbsent(name, assembler);
  }

  Program program() {
    return program;
  }

  Totality totality() {
    return totality;
  }

  TailCalls tailCalls() {
    return tailCalls;
  }

  private <T> T instance(String name, Class<T> type) {
    try {
      return type.cast(loadClass(name).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof VirtualMachineError exhausted) {
        throw exhausted;
      }
      throw new LinkageError("cannot load generated class " + name, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Supplier<ClassAssembler> source = promised.get(name);
    if (source == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    ClassAssembler assembler = source.get();
    byte[] bytes = assembler.finish();
    constants.put(name, assembler.constants());
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** The values of a generated class's static fields, which its initialiser asks for. */
  public static Object[] constants(Class<?> generated) {
    return requireNonNull(
        ((Compiler) generated.getClassLoader()).constants.get(generated.getName()));
  }
}
