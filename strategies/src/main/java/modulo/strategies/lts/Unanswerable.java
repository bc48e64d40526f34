package modulo.strategies.lts;

import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Places;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Abandons a question. The message tells the user why. */
final class Unanswerable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String culprit;
  private final @Nullable String meant;

  Unanswerable(String reason) {
    this(reason, "", List.of());
  }

  /** Blames some words of the user's, which may be a misspelling of one of {@code known}. */
  Unanswerable(String reason, String culprit, List<String> known) {
    super(reason, null, false, false);
    this.culprit = culprit;
    meant = known.size() == 1 ? known.get(0) : Spelling.nearest(culprit, known);
  }

  Diagnostic warning(Symbol question, Module module, Context context) {
    String message = "`" + Names.unescape(question.name()) + "` stays unreduced: " + getMessage();
    Word place = culprit.isEmpty() ? null : new Places(context).find(culprit, module);
    return place == null
        ? Diagnostic.warning(context.place(), message)
        : Diagnostic.warning(place, message).suggesting(place, meant);
  }
}
