package patrol.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Standard output that ends the run at its first failure, which a {@code PrintWriter} would
 * swallow.
 */
public final class CheckedOutput extends OutputStream {
  /** The output was lost. */
  public static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;

    Lost(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Tells whether the reader went away, as {@code head} does, which is no fault. */
    public boolean isClosedPipe() {
      return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
  }

  private final OutputStream stream;
  private boolean failed;

  public CheckedOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** After a failure, what is still in the writers' buffers is dropped. */
  @Override
  public void write(byte[] bytes, int from, int count) {
    try {
      if (!failed) {
        stream.write(bytes, from, count);
      }
    } catch (IOException e) {
      failed = true;
      throw new Lost(e);
    }
  }
}
