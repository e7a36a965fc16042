package patrol.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import patrol.cli.command.PatrolCommand;
import patrol.cli.console.CheckedOutput;
import patrol.cli.console.Console;

/** Runs one command on the process's own streams. */
public final class Main {
  private Main() {}

  // The launcher says whether there is a terminal. The console only stands in when the jar is run
  // bare.
  @SuppressWarnings("SystemConsoleNull")
  public static void main(String[] arguments) {
    boolean terminal =
        Boolean.parseBoolean(
            System.getProperty("patrol.terminal", Boolean.toString(System.console() != null)));
    Console console =
        new Console(
            System.in,
            writer(new CheckedOutput(new FileOutputStream(FileDescriptor.out))),
            writer(new FileOutputStream(FileDescriptor.err)),
            terminal);
    // On Ctrl-C the JVM runs this hook, and ends when the command has written what it has.
    Runtime.getRuntime().addShutdownHook(new Thread(console::interruptAndWait));
    int status;
    try {
      status = PatrolCommand.execute(console, arguments);
    } finally {
      console.finish();
    }
    System.exit(status);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16));
  }
}
