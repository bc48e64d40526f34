package modulo.engine.mixfix.repair;

import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Keywords;
import modulo.engine.syntax.SentenceFailure;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes that make words which belong to no term seem part of one. */
final class RunOn {
  private static final List<String> ATTRIBUTES =
      List.of("nonexec", "owise", "otherwise", "label", "metadata", "print");

  private final Probe probe;
  private final Form form;

  RunOn(Probe probe, Form form) {
    this.probe = probe;
    this.form = form;
  }

  /** A sentence that runs into the next: it lacks its period, or the next has no keyword. */
  @Nullable Mistake nextSentence() {
    for (int at = Math.max(1, probe.stop - 1); at < probe.size() && !probe.isSpent(); at++) {
      Word word = probe.word(at);
      Word before = probe.word(at - 1);
      boolean foreign = probe.isUnknown(at) || (at == probe.stop && isWhole(at));
      if (before.is(".")) {
        Mistake mistake = foreign || isWhole(at - 1) ? afterPeriod(at) : null;
        if (mistake != null) {
          return mistake;
        }
      } else if (Keywords.beginsSentence(word.text())
          && foreign
          && (word.startsLine() || isWhole(at))
          && !word.touches(probe.word(at + 1))) {
        return new Mistake(before, "expected a period after `" + before + "`");
      }
    }
    return null;
  }

  private boolean isWhole(int to) {
    return probe.with(to, probe.size(), List.of()).succeeded();
  }

  private @Nullable Mistake afterPeriod(int at) {
    Word word = probe.word(at);
    if (!probe.isUnknown(at) || !(isWhole(at - 1) || (at > 1 && probe.word(at - 2).is("]")))) {
      return null;
    }
    if (!form.isStatement() && Keywords.beginsSentence(word.text())) {
      return new Mistake(
          word,
          "a command ends only at a period that is last on its line",
          "begin a new line here");
    }
    return Mistake.first(() -> Lookalikes.typography(word), () -> Lookalikes.comment(word))
        .orElseGet(
            () ->
                form.isStatement() && word.startsLine() && word.column() <= probe.word(0).column()
                    ? SentenceFailure.unknownKeyword(word)
                    : null);
  }

  /** A label without its brackets or its colon. */
  @Nullable Mistake label() {
    boolean bracketed = probe.word(0).is("[") && probe.word(2).is("]");
    int length =
        bracketed ? 3 : probe.word(1).is(":") ? 2 : probe.word(0).text().endsWith(":") ? 1 : 0;
    if (!form.isStatement()
        || length == 0
        || length >= probe.size()
        || !probe.with(0, length, List.of()).succeeded()) {
      return null;
    }
    return new Mistake(
        probe.span(0, length),
        "a label stands in brackets, and a colon follows it",
        "write `[" + probe.word(bracketed ? 1 : 0).text().replace(":", "") + "] :`");
  }

  /** The module of a command without its colon. */
  @Nullable Mistake preamble() {
    return !form.isStatement() && probe.stop == 0 && probe.size() > 2 && probe.word(0).is("in")
        ? new Mistake(
            probe.word(1),
            "expected ` :` after the name of the module, with a blank on each side",
            "write `in " + probe.word(1).text().replaceFirst(":.*", "") + " :`")
        : null;
  }

  /** Statement attributes of which the first is misspelt, or which stand before the condition. */
  @Nullable Mistake attribute() {
    for (int at = probe.size() - 3; form.isStatement() && at >= Math.max(1, probe.stop - 1); at--) {
      Word name = probe.word(at + 1);
      if (!probe.word(at).is("[") || !probe.isUnknown(at + 1) || probe.isSpent()) {
        continue;
      }
      if (ATTRIBUTES.contains(name.text()) && probe.word(at + 2).is("]")) {
        return probe.word(at + 3).is("if")
            ? new Mistake(name, "attributes stand at the end of a statement, after its condition")
            : new Mistake(probe.word(at + 2), "expected a period after the attributes");
      }
      if (probe.word(probe.size() - 1).is("]") && isWhole(at)) {
        return Mistake.unknown(name, "no statement attribute is named `" + name + "`", ATTRIBUTES);
      }
    }
    return null;
  }
}
