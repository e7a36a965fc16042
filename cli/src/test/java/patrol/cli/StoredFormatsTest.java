package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that format version 1 wrote. They are never regenerated, and must open in every release.
 */
class StoredFormatsTest {
  private static final Path STORED = Run.ROOT.resolve("cli/src/test/resources/format-1");
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"schedule.json", "timetable.csv"})
  void schedulesOpen(String name) {
    assertThat(
            Run.of("verify ? ? --format json", Run.example("star.wkt"), STORED.resolve(name))
                .number("latency"))
        .isCloseTo(52, within(1e-9));
  }

  @Test
  void journalsOpen() {
    assertThat(
            Run.of("tune --format json --merge ?", STORED.resolve("sweep.jsonl"))
                .succeeds()
                .json()
                .getAsJsonArray("runs"))
        .hasSize(2);
    assertThat(
            Run.of("conjecture --format json --merge ?", STORED.resolve("conjecture.jsonl"))
                .number("metrics"))
        .isEqualTo(4);
  }

  @Test
  void aLaterVersionIsRefused() throws IOException {
    Path later =
        Files.writeString(
            directory.resolve("a.json"),
            Files.readString(STORED.resolve("schedule.json"))
                .replace("\"formatVersion\": 1", "\"formatVersion\": 99"));
    assertThat(Run.of("verify ? ?", Run.example("star.wkt"), later).err()).contains("upgrade");
  }
}
