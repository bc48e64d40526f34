package modulo.engine.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import modulo.engine.spi.Review;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.Symbol;

/** What a place in a term does with the name that stands there. */
enum Usage {
  /** The name stands for the next argument. */
  DEFINES,
  /** The name must have a definition. */
  NEEDS,
  /** The name can be done, in just this form. */
  OFFERS,
  /** Something must offer the name, in just this form. */
  ASKS,
  /** Something must offer the name, in any form. */
  MENTIONS,
  /** As {@link #MENTIONS}, of a name that is expected in more than one form. */
  HIDES,
  /** The name takes the place of the next argument, in all that the other arguments offer. */
  RENAMES,
  /** The quoted identifiers and variables in here are expected to be written elsewhere too. */
  RECALLS,
  /** Something must define the name or offer it. */
  SEEKS,
  /** What stands here tells one unknown part from another. Such a part may offer any name. */
  OPENS,
  /** What stands here is no name. */
  IGNORES,
  /** Nothing is known, so the name may be put to any use. */
  UNKNOWN;

  /** Whether the place is a use, which something else must provide for. */
  boolean isUse() {
    return this == NEEDS || this == SEEKS || this == RECALLS || wantsOffer();
  }

  boolean wantsOffer() {
    return this == ASKS || this == MENTIONS || this == HIDES;
  }

  /** The word for this in a declaration. */
  String word() {
    return this == UNKNOWN ? "_" : name().toLowerCase(Locale.ROOT);
  }

  /** What an operator declares, one for each argument; empty if that is nothing, or ill formed. */
  static List<Usage> declared(Symbol symbol) {
    String request = Review.request(symbol);
    List<Usage> usages = new ArrayList<>();
    for (String word : Lexer.tokens(request == null ? "" : request)) {
      Usage usage =
          Arrays.stream(values()).filter(each -> each.word().equals(word)).findAny().orElse(null);
      if (usage == null) {
        return List.of();
      }
      usages.add(usage);
    }
    boolean fits =
        usages.size() == symbol.arity()
            && Math.max(usages.lastIndexOf(DEFINES), usages.lastIndexOf(RENAMES))
                < usages.size() - 1;
    return fits ? usages : List.of();
  }
}
