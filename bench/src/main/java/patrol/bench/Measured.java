package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One finished process.
 *
 * @param seconds wall time, start-up included
 * @param megabytes peak resident memory, or 0 where the system does not show it
 */
record Measured(String output, double seconds, double megabytes) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  static Measured run(Object... command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("bench", ".txt");
    try {
      long began = System.nanoTime();
      Process process =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      double megabytes = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        megabytes = Math.max(megabytes, peakOf(process));
      }
      double seconds = (System.nanoTime() - began) * 1e-9;
      if (process.exitValue() != 0) {
        throw new IOException(Arrays.toString(command) + " failed: " + Files.readString(output));
      }
      return new Measured(Files.readString(output), seconds, megabytes);
    } finally {
      Files.delete(output);
    }
  }

  static Measured patrol(Object... arguments) throws IOException, InterruptedException {
    return run(
        Stream.concat(
                Stream.of(System.getProperty("patrol.launcher", "./patrol")),
                Arrays.stream(arguments))
            .toArray());
  }

  /** Runs a command of patrol for its JSON. */
  static Measured json(Object... arguments) throws IOException, InterruptedException {
    return patrol(Stream.concat(Arrays.stream(arguments), Stream.of("--format=json")).toArray());
  }

  private static double peakOf(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) * 1024 / 1e6 : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  /** Returns the number that follows the first occurrence of a label in the output. */
  double after(String label) {
    Matcher number = Pattern.compile(Pattern.quote(label) + "\\s*([-+.\\dEe]+)").matcher(output);
    return number.find() ? Double.parseDouble(number.group(1)) : Double.NaN;
  }

  /** Returns the number of cycles in a schedule's JSON. */
  long cycles() {
    return output.lines().filter(line -> line.contains("\"offsets\"")).count();
  }

  double field(String name) {
    return after('"' + name + "\":");
  }
}
