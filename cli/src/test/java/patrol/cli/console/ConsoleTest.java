package patrol.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
  private static CheckedOutput failingWith(String reason) {
    return new CheckedOutput(
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,true", "No space left on device,false"})
  void theFirstFailedWriteEndsTheRunAndLaterOnesAreDropped(String reason, boolean closedPipe) {
    CheckedOutput output = failingWith(reason);

    assertThatThrownBy(() -> output.write('a'))
        .isInstanceOfSatisfying(
            CheckedOutput.Lost.class,
            lost -> assertThat(lost.isClosedPipe()).isEqualTo(closedPipe));
    assertThat(catchThrowable(() -> output.write('b'))).isNull();
  }

  @Test
  @Timeout(60)
  void onATerminalTheBarIsDrawnAndThenErased() throws InterruptedException {
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            true);

    try (ProgressBar bar = new ProgressBar(console, () -> 0.25)) {
      bar.show("latency 7");
      while (!err.toString().contains("latency 7")) {
        Thread.sleep(20);
      }
    }

    assertThat(err.toString()).startsWith("\r[#####               ] ").endsWith("\r\u001B[K");
  }
}
