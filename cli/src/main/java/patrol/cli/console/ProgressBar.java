package patrol.cli.console;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One line on a terminal that is redrawn while a run lasts more than a second. Elsewhere it prints
 * nothing.
 */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 20;
  private final Console console;
  private final DoubleSupplier done;
  private final @Nullable Timer timer;
  private volatile String status = "preparing";
  private boolean shown;
  private boolean closed;
  private int tick;

  /** {@code done} gives the share of the work, or NaN if the end is not known. */
  public ProgressBar(Console console, DoubleSupplier done) {
    this.console = console;
    this.done = done;
    timer = console.isTerminal() ? new Timer(true) : null;
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          1000,
          200);
    }
  }

  public void show(String text) {
    status = text;
  }

  private synchronized void draw() {
    if (closed) {
      return;
    }
    double share = done.getAsDouble();
    int filled = Double.isNaN(share) ? 3 : (int) (WIDTH * Math.min(1, share));
    int before = Double.isNaN(share) ? Math.abs(tick++ % (2 * (WIDTH - 3)) - (WIDTH - 3)) : 0;
    console
        .err()
        .print(
            "\r["
                + " ".repeat(before)
                + "#".repeat(filled)
                + " ".repeat(WIDTH - before - filled)
                + "] "
                + (int) console.secondsSinceStart()
                + " s  "
                + status
                + "\u001B[K");
    console.err().flush();
    shown = true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (shown) {
      console.err().print("\r\u001B[K");
      console.err().flush();
    }
  }
}
