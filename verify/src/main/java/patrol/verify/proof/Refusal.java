package patrol.verify.proof;

/** Ends a check. The message names the part of the proof that fails, and says why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String part, String cause) {
    super(part + ": " + cause);
  }
}
