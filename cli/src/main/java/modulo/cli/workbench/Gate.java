package modulo.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import modulo.cli.workbench.Refusal.Reason;

/**
 * Admits only the requests of the workbench's own page. The token is the first part of every path,
 * and not a cookie, since a browser sends a cookie to every port of a host.
 */
final class Gate {
  private static final int TOKEN_BYTES = 24;
  private static final int DEFAULT_PORT = 80;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final String token;

  Gate() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  void admit(Context request) {
    request.header("Content-Security-Policy", POLICY);
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Referrer-Policy", "same-origin");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    request.header("Cache-Control", "no-store");
    int number = request.req().getLocalPort();
    String port = number == DEFAULT_PORT ? "" : ":" + number;
    String host = request.header("Host");
    if (host == null || !List.of(Server.LOOPBACK + port, "localhost" + port).contains(host)) {
      throw new Refusal(Reason.FORBIDDEN, "the workbench does not answer to this host name");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new Refusal(Reason.FORBIDDEN, "the workbench answers only its own page");
    }
    String[] parts = request.path().split("/", -1);
    if (parts.length < 2
        || !MessageDigest.isEqual(token.getBytes(UTF_8), parts[1].getBytes(UTF_8))) {
      throw new Refusal(
          Reason.FORBIDDEN, "the token is wrong: open the address that `modulo serve` printed");
    }
  }
}
