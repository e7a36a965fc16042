package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.InputException;

/** Values that point elsewhere in a file, or are blank, must not be misread. */
class IndicesInFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"2147483648", "4294967296", "-1"})
  void aSharedStringThatCannotExistIsRefused(String index) throws IOException {
    byte[] book =
        Samples.workbook(
            Samples.SHEET.replace("<c r='A3'><v>0.5</v>", "<c r='A3' t='s'><v>" + index + "</v>"));

    assertThatThrownBy(() -> Samples.read("a.xlsx", book, ReadOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.xlsx");
  }

  @Test
  void aWaypointWithoutAPositionIsLeftOutWithAWarning() {
    SiteFile file =
        Samples.read(
            "a.gpx",
            Samples.GPX.replace("</gpx>", "\n<wpt lat='' lon=''/></gpx>"),
            ReadOptions.defaults());

    assertThat(file.sites().size()).isEqualTo(2);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("line 3", "the coordinates are missing");
  }
}
