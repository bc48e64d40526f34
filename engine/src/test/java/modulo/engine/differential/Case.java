package modulo.engine.differential;

import java.util.List;

/** A module, as its lines, and commands to run in it. */
public record Case(List<String> declarations, List<String> statements, List<String> commands) {
  /** Is reduced before each command, to mark where its output begins. */
  static final String SEPARATOR = "987654321";

  public String text() {
    StringBuilder text = new StringBuilder("mod GENERATED is\n");
    declarations.forEach(line -> text.append("  ").append(line).append(" .\n"));
    statements.forEach(line -> text.append("  ").append(line).append(" .\n"));
    text.append("endm\n");
    commands.forEach(line -> text.append("red " + SEPARATOR + " .\n").append(line).append(" .\n"));
    return text.toString();
  }
}
