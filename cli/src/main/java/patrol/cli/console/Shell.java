package patrol.cli.console;

/** Writes arguments so that a POSIX shell reads them back. */
public final class Shell {
  private Shell() {}

  public static String quote(String argument) {
    return argument.matches("[\\w./,:=+@-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
