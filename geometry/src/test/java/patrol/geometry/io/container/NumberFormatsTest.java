package patrol.geometry.io.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;

/** What a workbook's stored numbers stand for. */
class NumberFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0||0.25|0.25",
        "9||0.25|0.25",
        "20||0.013888888888888888|0:20:00",
        "46||1.5|36:00:00",
        "47||1.7361111111111112E-5|0:00:01.5",
        "14||45000|2023-03-15",
        "164|[h]:mm|-0.5|-12:00:00",
        "164|[$-F400]h:mm:ss\\ AM/PM|0.5|12:00:00",
        "164|[mm]|0.125|3:00:00",
        "164|d &quot;days&quot; hh:mm|2|48:00:00",
        "164|dd/mm|45000|2023-03-15",
        "164|0 &quot;min&quot;|20|20 min",
        "164|0.0\\ \\h|2|2 h",
        "164|0.0 &quot;m&quot;|20|20",
        "164|0.000&quot;S&quot;|20|20",
        "164|[Red]0.00E+00|20|20",
        "164|General|20|20"
      })
  void aNumberIsWrittenAsItsFormatShowsIt(String id, String code, String stored, String text) {
    String xml =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellStyleXfs><xf numFmtId='21'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
            .formatted(code, id);
    NumberFormats formats =
        NumberFormats.read(new XmlTags(new Source("styles", xml), new StringReader(xml)));
    assertThat(formats.text("1", stored)).isEqualTo(text);
    assertThat(formats.text("", stored)).isEqualTo(stored);
  }
}
