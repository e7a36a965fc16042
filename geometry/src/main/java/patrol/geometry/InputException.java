package patrol.geometry;

/** Input that cannot be used. The message names the cause and, for a file, the file and line. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message fit to show to a user. */
  public InputException(String message) {
    super(message);
  }
}
