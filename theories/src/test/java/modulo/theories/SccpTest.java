package modulo.theories;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import modulo.engine.Fixtures;
import modulo.engine.command.Searching;
import modulo.engine.command.Value;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.theories.sccp.Space;
import org.junit.jupiter.api.Test;

class SccpTest implements Listener {
  private final List<Result> results = new ArrayList<>();
  private final Shell session = Fixtures.shell(this);

  @Override
  public void result(Result result) {
    results.add(result);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    throw new AssertionError(diagnostic.render());
  }

  @Test
  void aProgramThatTheSessionIsGivenPrintsItsFinalStateAndNothingElse() {
    session.load("examples/journey.sccp");
    assertEquals(
        """
        Final state:
          root ; true
            0.root ; X = 25
              2.0.root ; W < Y
            1.root ; Z >= 10
              0.1.root ; Y < 5
        20 states, 1 final.
        """,
        results.stream().map(Page::of).collect(Collectors.joining()));
  }

  @Test
  void aStateThatIsNotFinalIsATreeToo() {
    session.run("test", "load examples/endless.sccp\nrew [2] start .");
    assertEquals(
        new Space("root", "true", List.of("r(1, tell(A) || v(1))", "tell(A)"), List.of()),
        Space.of(lastValue().term()));
  }

  @Test
  void allSolFindsTheInconsistentStatesThatSearchDoes() {
    session.load("examples/sccp-strategies.theory");
    Set<String> byStrategy =
        Set.of(lastValue().printer().printResult(lastValue().term()).split(" U ", -1));
    Set<String> bySearch =
        results.subList(results.indexOf(lastValue()), results.size()).stream()
            .filter(Searching.Found.class::isInstance)
            .map(Searching.Found.class::cast)
            .flatMap(found -> found.substitution().values().stream().map(found.printer()::print))
            .collect(Collectors.toSet());
    assertEquals(16, bySearch.size());
    assertEquals(bySearch, byStrategy);
  }

  private Value lastValue() {
    return results.stream()
        .filter(Value.class::isInstance)
        .map(Value.class::cast)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
