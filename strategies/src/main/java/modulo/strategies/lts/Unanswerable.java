package modulo.strategies.lts;

/** Abandons a question. The message tells the user why. */
final class Unanswerable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unanswerable(String reason) {
    super(reason, null, false, false);
  }
}
