package modulo.theories.sccp;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.term.LargeIntegers;
import org.jspecify.annotations.Nullable;

/** Checks a program's names and types, and writes it as the body of a module. */
final class ProgramWriter {
  /** Agents and recursions are numbered in unary. */
  private static final BigInteger LARGEST_INDEX = BigInteger.valueOf(9999);

  private final List<Mistake> mistakes;
  private final TheoryWriter out;
  private final Map<String, Word> types = new LinkedHashMap<>();

  /** Names that have had their one message. */
  private final Set<String> doubtful = new HashSet<>();

  private final Deque<BigInteger> recursions = new ArrayDeque<>();

  ProgramWriter(TheoryWriter out, List<Mistake> mistakes) {
    this.out = out;
    this.mistakes = mistakes;
  }

  /** The text is of use only if no mistake was added. */
  void write(SccpTree.Program program) {
    out.write("including SCCP .\n");
    program.declarations().forEach(this::declare);
    Word bound = program.bound();
    if (bound != null) {
      if (value(bound).signum() == 0) {
        mistakes.add(new Mistake(bound, "the bound must be at least 1"));
      }
      out.sentence(bound.span(), "eq state-bound = " + value(bound));
    }
    out.sentence(program.begin().span(), "op start : -> Sys").write("eq start = {\n");
    // A process can only act in a space that has a store, and extrusion makes none.
    Set<String> spaces = new LinkedHashSet<>(List.of("root"));
    for (SccpTree.Item item : program.items()) {
      if (item instanceof SccpTree.Store store) {
        String space = "root";
        for (int i = store.path().size() - 1; i >= 0; i--) {
          space = "(" + index(store.path().get(i)) + " . " + space + ")";
          spaces.add(space);
        }
        out.write("    [store, ").write(space).write(", ");
        constraint(store.constraint());
      } else {
        out.write("    [process, root, ");
        command((SccpTree.Command) item);
      }
      out.write("]\n");
    }
    out.at(program.begin().span());
    spaces.forEach(space -> out.write("    [store, ").write(space).write(", true]\n"));
    out.write("  } .\n");
  }

  /** A constant stands for each variable, so that commands can name it anywhere. */
  private void declare(SccpTree.Declaration declaration) {
    Word name = declaration.name();
    Word earlier = types.putIfAbsent(name.text(), declaration.type());
    if (earlier == null) {
      boolean integer = declaration.type().is("Int");
      out.sentence(name.span(), "op " + name + " : -> " + (integer ? "Integer" : "Boolean"));
      out.sentence(
          name.span(), "eq " + name + " = " + (integer ? "int" : "bool") + "('" + name + ")");
    } else if (!earlier.is(declaration.type().text()) && doubtful.add(name.text())) {
      mistakes.add(
          new Mistake(
                  name,
                  "`"
                      + name
                      + "` is already declared as `"
                      + earlier
                      + "`, in line "
                      + earlier.line())
              .relating(earlier.span(), "the earlier declaration"));
    }
  }

  private void command(SccpTree.Command command) {
    out.write("(");
    if (command instanceof SccpTree.Tell tell) {
      out.write("tell ");
      constraint(tell.constraint());
    } else if (command instanceof SccpTree.Ask ask) {
      out.write("ask ");
      constraint(ask.guard());
      enclose(" -> ", ask.body(), "");
    } else if (command instanceof SccpTree.Parallel parallel) {
      command(parallel.left());
      enclose(" || ", parallel.right(), "");
    } else if (command instanceof SccpTree.Enter enter) {
      enclose("< " + index(enter.agent()) + " >[", enter.body(), "]");
    } else if (command instanceof SccpTree.Extrude extrude) {
      enclose("xtr(" + index(extrude.agent()) + ", ", extrude.body(), ")");
    } else if (command instanceof SccpTree.Recursion recursion) {
      recursions.push(value(recursion.number()));
      enclose("rec(" + index(recursion.number()) + ", ", recursion.body(), ")");
      recursions.pop();
    } else {
      Word number = ((SccpTree.Call) command).number();
      if (!recursions.contains(value(number))) {
        mistakes.add(
            new Mistake(number, "`v(" + number + ")` is not inside any `r(" + number + ", ...)`"));
      }
      out.at(number.span()).write("v(peano(" + value(number) + "))");
    }
    out.write(")");
  }

  private void enclose(String before, SccpTree.Command body, String after) {
    out.write(before);
    command(body);
    out.write(after);
  }

  /** What is written next stands for the number. */
  private String index(Word number) {
    out.at(number.span());
    if (value(number).compareTo(LARGEST_INDEX) > 0) {
      mistakes.add(
          new Mistake(number, "agents and recursions are numbered from 0 to " + LARGEST_INDEX));
    }
    return "peano(" + value(number) + ")";
  }

  private static BigInteger value(Word number) {
    return LargeIntegers.decimal(number.text());
  }

  private void constraint(List<SccpTree.Atom> atoms) {
    out.write("(".repeat(atoms.size()));
    for (int i = 0; i < atoms.size(); i++) {
      out.write(i == 0 ? "" : " and ").at(atoms.get(i).span()).write(atom(atoms.get(i))).write(")");
    }
  }

  private String atom(SccpTree.Atom atom) {
    if (atom instanceof SccpTree.Comparison comparison) {
      return comparison(comparison.left(), comparison.relation(), comparison.right());
    }
    if (atom instanceof SccpTree.Truth truth) {
      return "(" + truth.value() + ").Boolean";
    }
    Word name = ((SccpTree.Flag) atom).name();
    if ("Int".equals(typeOf(name))) {
      mistakes.add(
          new Mistake(
                  name,
                  "`" + name + "` is an `Int`, but a constraint by itself must be a `Bool`",
                  "compare it, as in `" + name + " > 0`")
              .coded(Code.TERM));
    }
    return name.text();
  }

  private String comparison(Word left, Word relation, Word right) {
    boolean literal = Character.isDigit(right.text().charAt(0));
    String leftType = typeOf(left);
    String rightType = literal ? "Int" : typeOf(right);
    boolean equality = relation.is("=") || relation.is("=/=");
    if (!equality && ("Bool".equals(leftType) || "Bool".equals(rightType))) {
      Word wrong = "Bool".equals(leftType) ? left : right;
      mistakes.add(
          new Mistake(wrong, "`" + wrong + "` is a `Bool`, but `" + relation + "` needs an `Int`")
              .coded(Code.TERM));
    } else if (leftType != null && rightType != null && !leftType.equals(rightType)) {
      mistakes.add(
          new Mistake(
                  left.through(right, left.text()),
                  "cannot compare the `%s` `%s` with the `%s` `%s`"
                      .formatted(leftType, left, rightType, right))
              .coded(Code.TERM));
    }
    String operator = relation.is("=") ? "===" : equality ? "=/==" : relation.text();
    return "(" + left + " " + operator + " " + (literal ? value(right) : right) + ")";
  }

  /** {@code Int} or {@code Bool}; null if the name is at fault. */
  private @Nullable String typeOf(Word name) {
    Word type = types.get(name.text());
    if (type == null && doubtful.add(name.text())) {
      Mistake mistake =
          Mistake.misspelt(name, "the variable `" + name + "` is not declared", types.keySet());
      String declare =
          "declare it before `begin`, as `var " + name + " Int` or `var " + name + " Bool`";
      mistakes.add(
          mistake.isMisspelling() ? mistake : new Mistake(mistake.diagnostic().withHelp(declare)));
    }
    return type == null || doubtful.contains(name.text()) ? null : type.text();
  }
}
