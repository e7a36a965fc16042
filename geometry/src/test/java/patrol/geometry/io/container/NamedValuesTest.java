package patrol.geometry.io.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.io.InputFormat;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.detect.FormatDetection;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;

class NamedValuesTest {
  private static ParsedFile read(String name, String text, String... values) {
    Bytes bytes =
        Bytes.read(name, name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    return FormatDetection.sites(
        bytes,
        new ReadRequest(
            InputFormat.AUTO,
            List.of(),
            null,
            Numbers.UNSTATED,
            false,
            null,
            null,
            ReadRequest.Content.VERTICES,
            List.of(values)));
  }

  private static SiteColumn ofGateAndYard(String text) {
    return NamedValues.ofFile(
        new Source("values", text.replace('~', '\n').replace('`', '"')),
        read("a.csv", "name,x,y\ngate,0,0\nyard,3,4\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yard,2~gate,10min",
        "site,limit~gate,10min~yard,2",
        "{`yard`: 2, `gate`: `10min`}",
        "[`10min`, 2]"
      })
  void valuesComeInTheOrderOfTheSites(String text) {
    assertThat(ofGateAndYard(text).cells()).containsExactly("10min", "2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gate,1~yard,2~gate,3|values:3: 'gate' has a second value",
        "gate,1~shed,2|values:2: no site is called 'shed'",
        "gate,1|values:1: the values end here without one for the site 'yard'",
        "[1, 2, 3]|values:1: there are 3 values for 2 sites",
        "[1,~2] 3|values:2: the JSON is malformed"
      })
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> ofGateAndYard(text)).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`phi`: {`b`: 7, `a`: 5}",
        "`nodes`: [`b`, `a`], `phi`: [7, 5]",
        "`nodes`: [{`id`: `b`, `phi`: 7}, {`id`: `a`, `phi`: 5}]"
      })
  void aGraphHasThemAtItsTopOrInItsNodes(String members) {
    String json = "{" + members + ", `edges`: [{`from`: `a`, `to`: `b`, `weight`: 3}]}";

    assertThat(read("a.json", json.replace('`', '"'), "phi").column("phi").orElseThrow().cells())
        .containsExactly("5", "7");
  }
}
