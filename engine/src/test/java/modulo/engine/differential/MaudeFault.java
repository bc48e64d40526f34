package modulo.engine.differential;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The faults of Maude that {@code docs/differences.md} shows. A disagreement is put down to them
 * only if the theory has what they need, and the engines agree once that is taken away.
 */
enum MaudeFault {
  ONE_SIDED_IDENTITY_UNDER_ASSOC("assoc (left|right) id") {
    @Override
    String repair(String line) {
      return line.replaceAll("assoc (left|right) id", "assoc id");
    }
  },

  PATTERN_THAT_COLLAPSES_ONTO_A_TOWER(
      "(?s)op ([fk]) :[^\n]*id.*(rl|xmatch) \\1\\([^=\n]*\\b[XYZ]\\b") {
    @Override
    String repair(String line) {
      return line.replace("op h : Thing -> Thing [iter]", "ops h h^2 : Thing -> Thing");
    }
  };

  private final Pattern sign;

  MaudeFault(String sign) {
    this.sign = Pattern.compile(sign);
  }

  abstract String repair(String line);

  /** The case without what this fault needs. It is equal if it has none of that. */
  Case avoid(Case generated) {
    if (!sign.matcher(generated.text()).find()) {
      return generated;
    }
    List<String> declarations = generated.declarations().stream().map(this::repair).toList();
    return new Case(declarations, generated.statements(), generated.commands());
  }
}
