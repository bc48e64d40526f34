package modulo.engine.command;

import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Tracing;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;

/** Maude's basic commands. Front ends install them directly, since nearly every text uses them. */
public final class BasicCommands implements Plugin {
  /** Begins the roles of the operators that an embedding program defines, which no others do. */
  public static final String JAVA_ROLE = "java:";

  private static final Help DOWN =
      new Help(
          "run a command, and print its meta-terms as ordinary terms",
          """
      down MODULE : COMMAND .
      Prints the meta-terms in the results in the syntax of MODULE.
        down NAT : red in META-LEVEL : up(NAT, 1 + 1) .
      """);

  @Override
  public void install(Registry registry) {
    List.of(
            Rewriting.REDUCE,
            Rewriting.REWRITE,
            Rewriting.FREWRITE,
            Searching.SEARCH,
            StrategyRewriting.FAIR,
            StrategyRewriting.DEPTH_FIRST,
            Rewriting.CONTINUE,
            Matching.MATCH,
            Rewriting.PARSE,
            Showing.SHOW,
            Showing.PART,
            Showing.NAMES,
            LastSearch.PATH,
            LastSearch.GRAPH,
            Tracers.PROFILE,
            Switches.SELECT,
            Switches.SET,
            Switches.SWITCH,
            Switches.TRACE,
            Switches.BREAK,
            Switches.PRINT,
            Switches.DO)
        .forEach(registry::verb);
    registry.topic(List.of("down"), DOWN.after("parse"));
    registry.offer(Tracing.POINT, Tracing.NAME, Tracers::new);
    registry.builtins(JAVA_ROLE, () -> BasicCommands::undefined);
    registry.library(BasicCommands.class, List.of("prelude", "term-order"));
  }

  private static Builtin undefined(Symbol symbol, Module module, Context context) {
    return (term, reducer) -> {
      throw new Mistake(
          null,
          "`"
              + Names.unescape(symbol.name())
              + "` needs the Java code `"
              + symbol.role().substring(JAVA_ROLE.length())
              + "`, which this session lacks",
          "a program that embeds Modulo gives it to `Session.Builder.define`");
    };
  }
}
