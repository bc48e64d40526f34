package modulo.meta;

import java.util.List;
import java.util.Set;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Span;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Places;
import modulo.engine.term.Substitution;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;

/** Warns of a label by which no rule of a module can be applied. */
final class RuleLabels {
  private RuleLabels() {}

  /**
   * A program may try a label to learn whether a module has it, so unless the label is {@code
   * required}, only a near miss is taken for a slip.
   */
  static void check(Call call, String label, Substitution given, boolean required) {
    Level.Reflected module = call.module();
    Context context = call.level().context;
    List<Statement> rules = module.byLabel.get(label);
    if (rules.isEmpty()) {
      if (module.doubted.add(label + " " + context.place().span())) {
        missing(call, label, required);
      }
    } else if (required && module.doubted.add(label)) {
      for (Statement rule : rules) {
        Set<Variable> bound = rule.left().variables();
        bound.addAll(given.keySet());
        Variable unbound = Statement.unbound(bound, rule.condition(), rule.right());
        if (unbound != null) {
          Span span = rule.span();
          context.warn(
              Diagnostic.warning(
                      span == null ? context.place() : Places.within(span, unbound.name()),
                      "the rule `"
                          + label
                          + "` is never applied, since nothing binds `"
                          + unbound.name()
                          + "`")
                  .coded(Code.UNBOUND_VARIABLE));
        }
      }
    }
  }

  private static void missing(Call call, String label, boolean required) {
    Context context = call.level().context;
    String meant =
        label.length() < 3 ? null : Spelling.nearest(label, call.module().byLabel.keySet());
    boolean numbered =
        meant != null && meant.replaceAll("\\d", "").equals(label.replaceAll("\\d", ""));
    if (!required && (meant == null || numbered)) {
      return;
    }
    Word place = new Places(context).find("'" + label, context.module(null, context.place()));
    String message = "no rule of `" + call.module().module + "` has the label `" + label + "`";
    if (place != null) {
      context.warn(
          Diagnostic.warning(place, message)
              .coded(Code.UNKNOWN_NAME)
              .suggesting(place, meant == null ? null : "'" + meant));
    } else if (required) {
      String[] help = Spelling.suggest(label, call.module().byLabel.keySet());
      context.warn(Diagnostic.warning(context.place(), message, help).coded(Code.UNKNOWN_NAME));
    }
  }
}
