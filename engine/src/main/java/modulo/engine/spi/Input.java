package modulo.engine.spi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.print.Printer;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** The text of a command that holds terms, as it is read in its module. */
public final class Input {
  /** The bound of a command that gives none. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  private final Command command;
  private final Scope scope;
  private final Module module;
  private final List<Term> subjects = new ArrayList<>();
  private final List<Term> goals = new ArrayList<>();

  /** Makes the command's module current. */
  public Input(Command command, Scope scope) {
    this.command = command;
    this.scope = scope;
    module = scope.module(command.module(), command.keyword());
    // Terms are made only over the signature of a finished theory.
    module.theory();
    if (command.down() != null) {
      printer();
    }
  }

  public Command command() {
    return command;
  }

  public Module module() {
    return module;
  }

  /** A printer by the settings as they are now, and by {@code down} if the command has that. */
  public Printer printer() {
    return printer((quoted, term) -> term);
  }

  /** As the other form. {@code sorter} gives its least sort to a term that {@code down} prints. */
  Printer printer(BiFunction<Module, Term, Term> sorter) {
    Printer own = scope.settings().printer(module.syntax());
    Word name = command.down();
    if (name == null) {
      return own;
    }
    Module quoted = scope.catalog().module(name);
    Quotation quotation = scope.catalog().quotation(module.signature());
    if (quotation == null) {
      throw new Mistake(
          name, "`down` needs a module that imports META-LEVEL, and `" + module + "` does not");
    }
    return own.embedding(
        scope.settings().printer(quoted.syntax()),
        term -> {
          Term meant = quotation.down(quoted, term);
          return meant == null ? null : sorter.apply(quoted, meant);
        });
  }

  /** All the words as one term. */
  public Term term() {
    Term term = parsed(() -> module.syntax().term(command.words(), command.end(), scope::report));
    subjects.add(term);
    return term;
  }

  public Phrase phrase(Form form) {
    Phrase phrase =
        parsed(() -> module.syntax().phrase(form, command.words(), command.end(), scope::report));
    if (form != Form.MATCH) {
      note(phrase);
    }
    return phrase;
  }

  /** Keeps the terms of a phrase for the {@link Review}. */
  public void note(Phrase phrase) {
    subjects.add(phrase.left());
    if (phrase.right() instanceof Term goal) {
      goals.add(goal);
    } else if (phrase.right() instanceof Strategy strategy) {
      note(strategy);
    }
  }

  private void note(Strategy strategy) {
    if (strategy instanceof Strategy.Call call) {
      goals.addAll(call.arguments());
    } else if (strategy instanceof Strategy.Compound compound) {
      compound.operands().forEach(this::note);
    }
  }

  /** The terms that have been read, from which the command starts. */
  public List<Term> subjects() {
    return subjects;
  }

  /** The terms that have been read, which say what the command looks for. */
  public List<Term> goals() {
    return goals;
  }

  /** Whether a {@link Review} may find anything, here or in a module that the command quotes. */
  boolean needsReview(Context context) {
    return Review.isAskedBy(module, context)
        || (module.signature().withRole(Role.UP_MODULE) != null
            && Word.texts(command.words()).contains("up"));
  }

  /** Blames the declaration, not the command, for a name that a faulty declaration left out. */
  private <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (Mistake mistake) {
      Word word = mistake.diagnostic().place();
      Span flaw = module.flaw;
      boolean unknown = mistake.isUnknownName() && !mistake.isMisspelling();
      if (word != null && flaw != null && (unknown || mistake.isMisfit())) {
        throw new Mistake(
                word,
                "this cannot be read in `" + module + "`, which has a mistake at " + flaw,
                "mend that first; as the module stands, " + mistake.getMessage())
            .coded(Code.MODULE)
            .relating(flaw, "the mistake in the module");
      }
      throw word != null && mistake.isUnknownName() && module.hasDropped(word.text())
          ? new Mistake(word, "`" + word + "` cannot be used, since its declaration has a mistake")
          : mistake;
    }
  }

  /** Parses a pattern, a subject and a condition, whose variables the pattern must bind. */
  public Phrase query(Form form) {
    Phrase phrase = phrase(form);
    Variable unbound =
        Statement.unbound(
            (form == Form.MATCH ? phrase.left() : phrase.rightTerm()).variables(),
            phrase.condition(),
            null);
    if (unbound != null) {
      throw new Mistake(
              Word.find(command.words(), unbound.name(), command.keyword()),
              "nothing binds the variable `" + unbound.name() + "` before the condition uses it")
          .coded(Code.UNBOUND_VARIABLE);
    }
    return phrase;
  }

  /** The first bound: how many steps or solutions are wanted. */
  public long limit() {
    return number(command.firstBound(), UNBOUNDED);
  }

  public long secondBound(long otherwise) {
    return number(command.secondBound(), otherwise);
  }

  /** The natural number that a word is, up to {@link #UNBOUNDED}. */
  public static long number(@Nullable Word word, long otherwise) {
    if (word != null && !Sentence.isNumber(word.text())) {
      throw new Mistake(word, "expected a number, but found `" + word + "`");
    }
    return word == null
        ? otherwise
        : LargeIntegers.decimal(word.text()).min(BigInteger.valueOf(UNBOUNDED)).longValue();
  }
}
