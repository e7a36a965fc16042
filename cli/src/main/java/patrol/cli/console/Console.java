package patrol.cli.console;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import patrol.geometry.work.Execution;

/** The streams of one run, its clock, and whether the user has interrupted it. */
public final class Console {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final double started = Execution.now();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean interrupted;
  private volatile boolean savesOnInterrupt;

  /** {@code terminal} says whether a person is watching the error stream. */
  public Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  public InputStream in() {
    return in;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public double secondsSinceStart() {
    return Execution.now() - started;
  }

  /** Writes a line on the error stream, with any of the library's settings in it as flags. */
  public void note(String message) {
    err.println("patrol: " + FlagNames.inFlags(message));
    err.flush();
  }

  /** Warns of something in a file. */
  public void warn(String file, String warning) {
    note("warning: " + file + ": " + Units.plain(warning));
  }

  /**
   * Declares that the command can stop early and still write a result. Returns what it should poll.
   */
  public BooleanSupplier saveOnInterrupt() {
    savesOnInterrupt = true;
    return () -> interrupted;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public void finish() {
    out.flush();
    err.flush();
    finished.countDown();
  }

  public void interruptAndWait() {
    interrupted = true;
    try {
      if (savesOnInterrupt && !finished.await(2, TimeUnit.MINUTES)) {
        note("the run did not stop in time, and nothing more was written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
