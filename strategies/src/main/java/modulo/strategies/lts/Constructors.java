package modulo.strategies.lts;

import modulo.engine.term.Kind;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/** The constructors of one kind, found by their roles so that they may be renamed. */
record Constructors(Kind kind) {
  private static final String PREFIX = ":lts-";

  /** The role of a term's top symbol less its prefix, or "" if it is not one of this package. */
  static String role(Term term) {
    String role = term.symbol().role();
    return role.startsWith(PREFIX) ? role.substring(PREFIX.length()) : "";
  }

  Symbol symbol(String role) {
    Symbol symbol = kind.withRole(PREFIX + role);
    if (symbol == null) {
      throw new Unanswerable("it is not declared by an instance of TRANSITIONS");
    }
    return symbol;
  }

  Term make(String role, Term... arguments) {
    return arguments.length == 0 ? symbol(role).constant() : symbol(role).apply(arguments);
  }

  /** The constructors of one argument of a constructor. */
  Constructors argument(String role, int index) {
    return new Constructors(symbol(role).domain().get(index));
  }
}
