package patrol.geometry.io.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import patrol.geometry.InputException;
import patrol.geometry.io.detect.FormatDetection;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Bytes;

/** One small map in each encoding. The PBF is written here from the format's specification. */
class OsmFormatTest {
  private static final String ROAD =
      "GEOMETRYCOLLECTION (LINESTRING (7.4 43.7, 7.3 43.8, -7.5 -43.9))";
  private static final String XML =
      """
      <?xml version="1.0"?><osm>
      <node id="9" lon="7.4" lat="43.7"/><node id="5" lon="7.3" lat="43.8"/>
      <node id="7" lon="-7.5" lat="-43.9"/>
      <way id="1"><nd ref="9"/><nd ref="5"/><nd ref="7"/><tag k="highway" v="path"/></way>
      <way id="2"><nd ref="9"/><nd ref="7"/><tag k="building" v="yes"/></way>
      </osm>""";

  private static Shapes read(byte[] content) {
    return FormatDetection.shapes(
        Bytes.read("map", "map", new ByteArrayInputStream(content)), null, null);
  }

  /** Takes pairs of a field's number and its value: bytes, a string or a varint. */
  private static ByteString message(Object... fields) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (int at = 0; at < fields.length; at += 2) {
      int field = (int) fields[at];
      if (fields[at + 1] instanceof Number number) {
        out.writeInt64(field, number.longValue());
      } else {
        out.writeBytes(
            field,
            fields[at + 1] instanceof String text
                ? ByteString.copyFromUtf8(text)
                : (ByteString) fields[at + 1]);
      }
    }
    out.flush();
    return bytes.toByteString();
  }

  private static ByteString differences(long... values) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (int at = 0; at < values.length; at++) {
      out.writeSInt64NoTag(values[at] - (at == 0 ? 0 : values[at - 1]));
    }
    out.flush();
    return bytes.toByteString();
  }

  private static ByteString framed(String type, ByteString block, boolean zlib) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      block.writeTo(out);
    }
    ByteString blob = zlib ? message(2, block.size(), 3, packed.toByteString()) : message(1, block);
    ByteString header = message(1, type, 3, blob.size());
    return ByteString.copyFrom(ByteBuffer.allocate(4).putInt(header.size()).array())
        .concat(header)
        .concat(blob);
  }

  /**
   * Two nodes are dense and one is not. Positions are in thousandths of a degree, from 1° E, 2° S.
   */
  private static byte[] pbf(String feature, boolean zlib) throws IOException {
    ByteString dense =
        message(1, differences(9, 5), 8, differences(45_700, 45_800), 9, differences(6400, 6300));
    ByteString node = message(1, 2 * 7, 8, 2 * 41_900 - 1, 9, 2 * 8500 - 1);
    ByteString road = message(1, 1, 2, 3, 2, 1, 3, 2, 3, 2, 8, differences(9, 5, 7));
    ByteString building = message(1, 2, 2, 3, 3, 2, 8, differences(9, 7));
    ByteString block =
        message(
            1,
            message(1, "", 1, "highway", 1, "path", 1, "building"),
            2,
            message(2, dense),
            2,
            message(1, node),
            2,
            message(3, road, 3, building),
            17,
            1_000_000,
            19,
            -2_000_000_000L,
            20,
            1_000_000_000L);
    return framed("OSMHeader", message(4, "OsmSchema-V0.6", 4, feature), zlib)
        .concat(framed("OSMData", block, zlib))
        .toByteArray();
  }

  @Test
  void xmlAndBothKindsOfBlobGiveTheSameRoad() throws IOException {
    for (byte[] content :
        List.of(
            XML.getBytes(StandardCharsets.UTF_8),
            pbf("DenseNodes", true),
            pbf("DenseNodes", false))) {
      Shapes shapes = read(content);

      assertThat(shapes.geometry().toText()).isEqualTo(ROAD);
      assertThat(shapes.warnings()).isEmpty();
    }
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() throws IOException {
    byte[] whole = pbf("DenseNodes", true);
    for (int length = 15; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("map: ");
    }
  }

  @Test
  void aChangedByteGivesRoadsOrARefusal() throws IOException {
    byte[] whole = pbf("DenseNodes", false);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      byte[] changed = whole.clone();
      changed[15 + random.nextInt(whole.length - 15)] = (byte) random.nextInt();
      try {
        assertThat(read(changed).geometry().isEmpty()).isFalse();
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1999);
  }

  @Test
  void aHistoryIsNamed() {
    assertThatThrownBy(() -> read(pbf("HistoricalInformation", true)))
        .hasMessageContaining("history");
  }

  @Test
  void aWayIsBrokenOffAtAMissingNode() {
    Shapes shapes =
        read(XML.replace("node id=\"7\"", "node id=\"8\"").getBytes(StandardCharsets.UTF_8));

    assertThat(shapes.geometry().getNumPoints()).isEqualTo(2);
    assertThat(shapes.warnings()).singleElement().asString().contains("nodes are missing from 1");
  }
}
