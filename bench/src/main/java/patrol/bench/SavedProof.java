package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "saved",
    description = "One run without and with --proof, and the check of its proof, which must pass.")
final class SavedProof implements Callable<Integer> {
  @Parameters(arity = "2..*", paramLabel = "WORD", description = "Such as: -- solve FILE -k 4")
  List<String> line = List.of();

  private Measured run(Object... more) throws IOException, InterruptedException {
    return Measured.patrol(Stream.concat(line.stream(), Stream.of(more)).toArray());
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path file = Files.createTempFile("bench", ".json");
    try {
      Measured plain = run("-o", file);
      Measured saving = run("-o", file, "--proof");
      Measured check = Measured.patrol("verify", line.get(1), file);
      System.out.printf(
          Locale.ROOT,
          "%.1f s without, %.1f s with; %,d kB; checked in %.1f s and %.0f MB%n%s",
          plain.seconds(),
          saving.seconds(),
          Files.size(file) / 1000,
          check.seconds(),
          check.megabytes(),
          check.output());
    } finally {
      Files.delete(file);
    }
    return 0;
  }
}
