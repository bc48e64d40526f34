package example;

import java.math.BigInteger;
import java.util.Optional;
import modulo.engine.Session;
import modulo.engine.Term;

/** Defines an operator in Java, and passes values in and out. */
final class Primes {
  private Primes() {}

  static Optional<Term> nextPrime(Term call) {
    Optional<BigInteger> number = call.arguments().get(0).asInteger();
    return number.map(n -> call.theory().of(n.nextProbablePrime()));
  }

  static BigInteger secondPrimeAfter(long number) {
    Session session = Session.builder().define("next-prime", Primes::nextPrime).build();
    session.run(
        "primes.theory",
        """
        fmod PRIMES is
          protecting NAT .
          op next : Nat -> Nat [special (java:next-prime)] .
        endfm
        """);
    Term question = session.theory("PRIMES").parse("next(next(N:Nat))");
    Term answer = session.reduce(question.with("N", question.theory().of(number)));
    return answer.asInteger().orElseThrow();
  }
}
