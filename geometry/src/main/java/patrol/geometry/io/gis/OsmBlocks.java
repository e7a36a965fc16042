package patrol.geometry.io.gis;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import patrol.geometry.InputException;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.metric.Vertices;

/**
 * Reads the nodes and highways of OpenStreetMap's PBF. A file is a row of blobs, each after a
 * header and the header's length. The numbers of the fields are those of the format's
 * fileformat.proto and osmformat.proto.
 */
final class OsmBlocks {
  /** The format's own limit. */
  private static final int MOST_BYTES = 1 << 25;

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");
  private static final Set<String> KEPT = Set.copyOf(Tags.KEYS);
  private static final double NANODEGREES = 1e9;

  // BlobHeader and Blob
  private static final int TYPE = 1;
  private static final int DATA_SIZE = 3;
  private static final int RAW = 1;
  private static final int RAW_SIZE = 2;
  private static final int ZLIB_DATA = 3;

  // HeaderBlock, PrimitiveBlock and StringTable
  private static final int REQUIRED_FEATURES = 4;
  private static final int STRING_TABLE = 1;
  private static final int GROUPS = 2;
  private static final int GRANULARITY = 17;
  private static final int LAT_OFFSET = 19;
  private static final int LON_OFFSET = 20;
  private static final int STRINGS = 1;

  // PrimitiveGroup
  private static final int NODES = 1;
  private static final int DENSE_NODES = 2;
  private static final int WAYS = 3;

  // Node, DenseNodes and Way
  private static final int ID = 1;
  private static final int KEYS = 2;
  private static final int VALUES = 3;
  private static final int LAT = 8;
  private static final int LON = 9;
  private static final int REFS = 8;
  private static final int INFO = 4;
  private static final int KEYS_AND_VALUES = 10;
  private static final int WAY_LAT = 9;
  private static final int WAY_LON = 10;

  // Info
  private static final int VERSION = 1;

  private OsmBlocks() {}

  static boolean matches(Bytes bytes) {
    return bytes.start().startsWith("\n\tOSMHeader", Integer.BYTES);
  }

  static void read(Bytes bytes, OsmFormat osm) {
    ByteBuffer in = ByteBuffer.wrap(bytes.content());
    long unpacked = 0;
    try {
      while (in.hasRemaining()) {
        ProtoMessage header = take(in, in.getInt());
        String type = header.required(TYPE).toStringUtf8();
        ByteString block = unpack(take(in, (int) header.integer(DATA_SIZE, -1)), bytes.name());
        unpacked += block.size();
        if (unpacked > Bytes.MAX_BYTES) {
          throw new InputException(
              bytes.name()
                  + ": the file, once unpacked, is larger than 1 GiB; keep only its roads with 'osmium tags-filter FILE w/highway -o roads.osm.pbf'");
        }
        if (type.equals("OSMData")) {
          add(ProtoMessage.of(block), osm);
        } else if (type.equals("OSMHeader")
            && !ProtoMessage.of(block).all(REQUIRED_FEATURES).stream()
                .allMatch(feature -> FEATURES.contains(feature.toStringUtf8()))) {
          throw new InputException(
              bytes.name()
                  + ": this is a history or another special kind of PBF; make a plain extract with 'osmium time-filter FILE -o roads.osm.pbf'");
        }
      }
    } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw Bytes.damaged(bytes.name());
    }
  }

  private static ProtoMessage take(ByteBuffer in, int length) throws IOException {
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return ProtoMessage.of(ByteString.copyFrom(part));
  }

  private static ByteString unpack(ProtoMessage blob, String name) throws IOException {
    if (!blob.all(RAW).isEmpty()) {
      return blob.required(RAW);
    }
    if (blob.all(ZLIB_DATA).isEmpty()) {
      throw new InputException(
          name
              + ": its blocks are not packed by zlib; write it again with 'osmium cat FILE -o roads.osm.pbf'");
    }
    try (InputStream in = new InflaterInputStream(blob.required(ZLIB_DATA).newInput())) {
      byte[] block = in.readNBytes(MOST_BYTES);
      if (block.length != blob.integer(RAW_SIZE, 0)) {
        throw Bytes.damaged(name);
      }
      return ByteString.copyFrom(block);
    }
  }

  /**
   * Adds a Node or a DenseNodes. The two have the same fields, and one value is its own difference.
   */
  private static void addNodes(
      ProtoMessage block, ProtoMessage nodes, List<String> strings, OsmFormat osm)
      throws IOException {
    long[] ids = nodes.deltaCoded(ID);
    double[] longitudes = degrees(block, LON_OFFSET, nodes.deltaCoded(LON));
    double[] latitudes = degrees(block, LAT_OFFSET, nodes.deltaCoded(LAT));
    // Dense nodes have their keys and values in one list, with a 0 after those of each.
    long[] packed = nodes.integers(KEYS_AND_VALUES);
    Map<String, String> single = tags(nodes, strings);
    for (int at = 0, next = 0; at < Math.max(ids.length, latitudes.length); at++, next++) {
      Map<String, String> tags =
          next < packed.length && packed[next] != 0 ? new HashMap<>() : single;
      for (; next < packed.length && packed[next] != 0; next += 2) {
        tags.put(strings.get((int) packed[next]), strings.get((int) packed[next + 1]));
      }
      osm.addNode(new OsmFormat.Element(ids[at], 0, tags), longitudes[at], latitudes[at]);
    }
  }

  /** Dividing whole nanodegrees gives the same doubles as reading the XML's decimals. */
  private static double[] degrees(ProtoMessage block, int offset, long[] values)
      throws IOException {
    long granularity = block.integer(GRANULARITY, 100);
    long origin = block.integer(offset, 0);
    return Arrays.stream(values)
        .mapToDouble(value -> (origin + granularity * value) / NANODEGREES)
        .toArray();
  }

  private static Map<String, String> tags(ProtoMessage element, List<String> strings)
      throws IOException {
    long[] keys = element.integers(KEYS);
    long[] values = element.integers(VALUES);
    Map<String, String> tags = new HashMap<>();
    for (int tag = 0; tag < keys.length; tag++) {
      if (KEPT.contains(strings.get((int) keys[tag]))) {
        tags.put(strings.get((int) keys[tag]), strings.get((int) values[tag]));
      }
    }
    return Map.copyOf(tags);
  }

  private static void add(ProtoMessage block, OsmFormat osm) throws IOException {
    List<String> strings =
        ProtoMessage.of(block.required(STRING_TABLE)).all(STRINGS).stream()
            .map(ByteString::toStringUtf8)
            .toList();
    for (ByteString bytes : block.all(GROUPS)) {
      ProtoMessage group = ProtoMessage.of(bytes);
      for (int field : new int[] {NODES, DENSE_NODES}) {
        for (ByteString nodes : group.all(field)) {
          addNodes(block, ProtoMessage.of(nodes), strings, osm);
        }
      }
      for (ByteString way : group.all(WAYS)) {
        addWay(block, ProtoMessage.of(way), strings, osm);
      }
    }
  }

  private static void addWay(
      ProtoMessage block, ProtoMessage way, List<String> strings, OsmFormat osm)
      throws IOException {
    Map<String, String> tags = tags(way, strings);
    long[] ids = tags.containsKey("highway") ? way.deltaCoded(REFS) : new long[0];
    boolean placed = ids.length > 0 && way.integers(WAY_LAT).length > 0;
    double[] longitudes =
        placed ? degrees(block, LON_OFFSET, way.deltaCoded(WAY_LON)) : new double[0];
    double[] latitudes = placed ? degrees(block, LAT_OFFSET, way.deltaCoded(WAY_LAT)) : longitudes;
    for (int at = 0; at < longitudes.length; at++) {
      // A position that is not known is written as one off the globe.
      if (Vertices.isOnEarth(longitudes[at], latitudes[at])) {
        osm.addNode(new OsmFormat.Element(ids[at], 0, Map.of()), longitudes[at], latitudes[at]);
      }
    }
    long version =
        way.all(INFO).isEmpty() ? 0 : ProtoMessage.of(way.required(INFO)).integer(VERSION, 0);
    osm.addWay(new OsmFormat.Element(way.integer(ID, 0), (int) version, tags), ids);
  }
}
