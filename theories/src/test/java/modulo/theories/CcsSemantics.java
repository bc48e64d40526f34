package modulo.theories;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import modulo.engine.Fixtures;
import modulo.engine.command.Searching;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;

/**
 * The three semantics of CCS in one session. Each gives the transitions of a process as a set of
 * texts {@code {A}P}, all printed by one module, so that equal transitions have equal texts.
 */
final class CcsSemantics implements Listener {
  private static final List<String> ACTIONS =
      Stream.concat(Stream.of("tau"), RandomProcesses.LABELS.stream()).toList();

  /** The library's rules have no replication, so they get its inference rule here. */
  private static final String MODULES =
      """
      load ccs
      load ccs-proofs
      load tiles

      mod RULES is
        including CCS .
        op !_ : Process -> Atom [ctor frozen prec 25] .
        crl [replicate] : ! P:Process => {A:Act}(Q:Process | ! P:Process)
          if P:Process => {A:Act}Q:Process .
        eq context = %1$s .
      endm

      mod PROOFS is
        including CCS-PROOFS .
        eq context = %1$s .
      endm

      fmod PROVER is
        including CCS-SEARCH .
        eq processes = up(PROOFS) .
      endfm
      """;

  private final Shell session = Fixtures.shell(this);
  private final List<Result> results = new ArrayList<>();

  CcsSemantics(String context) {
    run(MODULES.formatted(context));
  }

  Set<String> byRules(String process) {
    Set<String> transitions = new TreeSet<>();
    for (Result result : run("search in RULES : %s =>1 T:ActProcess .".formatted(process))) {
      if (result instanceof Searching.Found solution) {
        solution.substitution().values().forEach(t -> transitions.add(solution.printer().print(t)));
      }
    }
    return transitions;
  }

  Set<String> byProofs(String process) {
    return byEachAction(
        action ->
            value(
                "down PROOFS : red in PROVER : succ(up(PROOFS, %s), up(PROOFS, %s)) ."
                    .formatted(process, action)));
  }

  Set<String> byTiles(String process) {
    return byEachAction(
        action ->
            value(
                    "down CCS-TILES : red in TILES : allSol(up(CCS-TILES, %s(%s))) ."
                        .formatted(action, process.replace("0", "nil")))
                .replace("nil", "0"));
  }

  /** At most one transition for each action: the first that {@code visit} finds in the tiles. */
  Set<String> byVisit(String process, String visit) {
    return byEachAction(
        action -> {
          String outcome =
              value(
                  "down CCS-TILES : red in TILES : rewWith(up(CCS-TILES, %s(%s)), %s('tile)) ."
                      .formatted(action, process.replace("0", "nil"), visit));
          return outcome.contains("failure")
              ? "{}"
              : outcome.replaceAll("^rewWith\\((.*), idle\\)$", "$1").replace("nil", "0");
        });
  }

  /** The function gives the successors by an action, as a printed set of terms. */
  private Set<String> byEachAction(UnaryOperator<String> successors) {
    Set<String> transitions = new TreeSet<>();
    for (String action : ACTIONS) {
      for (String target : successors.apply(action).split(" U ", -1)) {
        if (!target.contains("{}")) {
          transitions.add(value("red in RULES : {%s}(%s) .".formatted(action, target)));
        }
      }
    }
    return transitions;
  }

  private String value(String command) {
    List<Result> printed = run(command);
    return Page.of(printed.get(printed.size() - 1))
        .replaceFirst("(?s)^.*?result \\S+: ", "")
        .strip();
  }

  private List<Result> run(String text) {
    results.clear();
    session.run("semantics.theory", text);
    return List.copyOf(results);
  }

  @Override
  public void result(Result result) {
    results.add(result);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    // A random question often names an action that its process lacks.
    assertTrue(
        diagnostic.severity() == Diagnostic.Severity.WARNING
            && diagnostic.code().equals(Code.UNKNOWN_NAME),
        diagnostic.render());
  }
}
