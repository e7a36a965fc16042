package patrol.geometry.io.gis;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Bytes;

/**
 * Reads OpenStreetMap's PBF with the messages of osmpbf. The blocks are framed here, as that
 * library's own stream takes a file that is cut short for a whole one.
 */
final class OsmBlocks {
  /** The format's own limit. */
  private static final int MOST_BYTES = 1 << 25;

  private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");
  private static final double NANODEGREES = 1e9;

  private OsmBlocks() {}

  static boolean matches(Bytes bytes) {
    return bytes.start().startsWith("\n\tOSMHeader", Integer.BYTES);
  }

  static void read(Bytes bytes, OsmFormat osm) {
    ByteBuffer in = ByteBuffer.wrap(bytes.content());
    long unpacked = 0;
    try {
      while (in.hasRemaining()) {
        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(in, in.getInt()));
        byte[] block =
            unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize())), bytes.name());
        unpacked += block.length;
        if (unpacked > Bytes.MAX_BYTES) {
          throw new InputException(
              bytes.name()
                  + ": the file, once unpacked, is larger than 1 GiB; keep only its roads with 'osmium tags-filter FILE w/highway -o roads.osm.pbf'");
        }
        if (header.getType().equals("OSMData")) {
          add(Osmformat.PrimitiveBlock.parseFrom(block), osm);
        } else if (header.getType().equals("OSMHeader")
            && !FEATURES.containsAll(
                Osmformat.HeaderBlock.parseFrom(block).getRequiredFeaturesList())) {
          throw new InputException(
              bytes.name()
                  + ": this is a history or another special kind of PBF; export a plain extract");
        }
      }
    } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw Bytes.damaged(bytes.name());
    }
  }

  private static ByteBuffer take(ByteBuffer in, int length) {
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return part;
  }

  private static byte[] unpack(Fileformat.Blob blob, String name) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new InputException(
          name
              + ": its blocks are not packed by zlib; write it again with 'osmium cat FILE -o roads.osm.pbf'");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] block = in.readNBytes(MOST_BYTES);
      if (block.length != blob.getRawSize()) {
        throw Bytes.damaged(name);
      }
      return block;
    }
  }

  /** Dividing whole nanodegrees gives the same doubles as reading the XML's decimals. */
  private static void addNode(
      Osmformat.PrimitiveBlock block, long id, long longitude, long latitude, OsmFormat osm) {
    osm.addNode(
        id,
        (block.getLonOffset() + block.getGranularity() * longitude) / NANODEGREES,
        (block.getLatOffset() + block.getGranularity() * latitude) / NANODEGREES);
  }

  /** Dense nodes, and the nodes of a way, are given as differences. */
  private static long[] summed(List<Long> differences) {
    long[] values = differences.stream().mapToLong(Long::longValue).toArray();
    for (int at = 1; at < values.length; at++) {
      values[at] += values[at - 1];
    }
    return values;
  }

  private static void add(Osmformat.PrimitiveBlock block, OsmFormat osm) {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      group
          .getNodesList()
          .forEach(node -> addNode(block, node.getId(), node.getLon(), node.getLat(), osm));
      long[] ids = summed(group.getDense().getIdList());
      long[] longitudes = summed(group.getDense().getLonList());
      long[] latitudes = summed(group.getDense().getLatList());
      for (int at = 0; at < ids.length; at++) {
        addNode(block, ids[at], longitudes[at], latitudes[at], osm);
      }
      for (Osmformat.Way way : group.getWaysList()) {
        for (int tag = 0; tag < way.getKeysCount(); tag++) {
          if (block.getStringtable().getS(way.getKeys(tag)).toStringUtf8().equals("highway")) {
            osm.addWay(
                block.getStringtable().getS(way.getVals(tag)).toStringUtf8(),
                summed(way.getRefsList()));
          }
        }
      }
    }
  }
}
