package modulo.engine.mixfix.repair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Keywords;
import modulo.engine.syntax.SentenceFailure;
import modulo.engine.theory.Annotations;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes that make words which belong to no term seem part of one. */
final class RunOn {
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
        return Mistake.missingPeriod(before);
      }
    }
    return null;
  }

  private boolean isWhole(int to) {
    return probe.with(to, probe.size(), List.of()).succeeded();
  }

  private @Nullable Mistake afterPeriod(int at) {
    Word word = probe.word(at);
    if (probe.isUnknown(at) && word.column() == 1 && Keywords.beginsSentence(word.text())) {
      Word open = unclosedBefore(at);
      if (open != null) {
        return new Mistake(open, "this `(` is never closed");
      }
    }
    if (!probe.isUnknown(at) || !(isWhole(at - 1) || (at > 1 && probe.word(at - 2).is("]")))) {
      return null;
    }
    if (!form.isStatement() && Keywords.beginsSentence(word.text())) {
      return new Mistake(
              word,
              "a command ends only at a period that is last on its line",
              "begin a new line here")
          .replacing(word.start(), "\n");
    }
    return Mistake.first(() -> Lookalikes.typography(word), () -> Lookalikes.comment(word))
        .orElseGet(
            () ->
                form.isStatement() && word.startsLine() && word.column() <= probe.word(0).column()
                    ? SentenceFailure.unknownKeyword(word)
                    : null);
  }

  /** The outermost parenthesis that is still open at an index. */
  private @Nullable Word unclosedBefore(int end) {
    Deque<Word> open = new ArrayDeque<>();
    for (int at = 0; at < end; at++) {
      if (probe.word(at).is("(")) {
        open.push(probe.word(at));
      } else if (probe.word(at).is(")")) {
        open.poll();
      }
    }
    return open.peekLast();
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
    String label = "[" + probe.word(bracketed ? 1 : 0).text().replace(":", "") + "] :";
    return new Mistake(
            probe.span(0, length),
            "a label stands in brackets, and a colon follows it",
            "write `" + label + "`")
        .replacing(probe.word(0), probe.word(length - 1), label);
  }

  /** The module of a command without its colon. */
  @Nullable Mistake preamble() {
    if (form.isStatement() || probe.stop != 0 || probe.size() <= 2 || !probe.word(0).is("in")) {
      return null;
    }
    Word word = probe.word(1);
    String module = word.text().replaceFirst(":.*", "");
    String rest = word.text().replaceFirst("^[^:]*:?", "");
    return new Mistake(
            word,
            "expected ` :` after the name of the module, with a blank on each side",
            "write `in " + module + " :`")
        .replacing(word, (module + " : " + rest).strip());
  }

  /** Statement attributes of which the first is misspelt, or which stand before the condition. */
  @Nullable Mistake attribute() {
    for (int at = probe.size() - 3; form.isStatement() && at >= Math.max(1, probe.stop - 1); at--) {
      Word name = probe.word(at + 1);
      if (!probe.word(at).is("[") || !probe.isUnknown(at + 1) || probe.isSpent()) {
        continue;
      }
      if (Annotations.KEYWORDS.containsKey(name.text()) && probe.word(at + 2).is("]")) {
        return probe.word(at + 3).is("if")
            ? new Mistake(name, "attributes stand at the end of a statement, after its condition")
            : new Mistake(probe.word(at + 2), "expected a period after the attributes")
                .replacing(probe.word(at + 2).end(), " .");
      }
      if (probe.word(probe.size() - 1).is("]") && isWhole(at)) {
        return Mistake.unknown(
            name, "no statement attribute is named `" + name + "`", Annotations.KEYWORDS.keySet());
      }
    }
    return null;
  }
}
