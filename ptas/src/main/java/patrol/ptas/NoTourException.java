package patrol.ptas;

/** A backend found no tour, as when too few portals admit none. The message says what to change. */
public final class NoTourException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message fit to show to a user. */
  public NoTourException(String message) {
    super(message);
  }
}
