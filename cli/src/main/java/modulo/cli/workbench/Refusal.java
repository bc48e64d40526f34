package modulo.cli.workbench;

/** Ends a request that will not be carried out, with a message for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The page offers a different way out of each. */
  enum Reason {
    MALFORMED(400),
    FORBIDDEN(403),
    MISSING(404),
    CONFLICT(409),
    TOO_LARGE(413),
    ENCODING(422),
    FAILED(500);

    final int status;

    Reason(int status) {
      this.status = status;
    }
  }

  final Reason reason;

  Refusal(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }
}
