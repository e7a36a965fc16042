package patrol.geometry.io.gis;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;

/** A message of Protocol Buffers, read by the numbers of its fields without generated classes. */
record ProtoMessage(UnknownFieldSet fields) {
  static ProtoMessage of(ByteString bytes) throws IOException {
    return new ProtoMessage(UnknownFieldSet.parseFrom(bytes));
  }

  /** Returns each value of a field of bytes, strings or messages. */
  List<ByteString> all(int field) {
    return fields.getField(field).getLengthDelimitedList();
  }

  /** Returns the value of such a field that must be there. */
  ByteString required(int field) throws IOException {
    if (all(field).isEmpty()) {
      throw new IOException("the field " + field + " is missing");
    }
    return all(field).get(all(field).size() - 1);
  }

  /** Returns the values of a repeated integer field, packed or not. */
  long[] integers(int field) throws IOException {
    LongArrayList values = new LongArrayList(fields.getField(field).getVarintList());
    for (ByteString packed : all(field)) {
      for (CodedInputStream in = packed.newCodedInput(); !in.isAtEnd(); ) {
        values.add(in.readInt64());
      }
    }
    return values.toLongArray();
  }

  long integer(int field, long otherwise) throws IOException {
    long[] values = integers(field);
    return values.length == 0 ? otherwise : values[values.length - 1];
  }

  /**
   * Returns the values of a field of type sint64 in which each is stored as a difference from the
   * last.
   */
  long[] deltaCoded(int field) throws IOException {
    long[] values = integers(field);
    for (int at = 0; at < values.length; at++) {
      values[at] = CodedInputStream.decodeZigZag64(values[at]) + (at == 0 ? 0 : values[at - 1]);
    }
    return values;
  }
}
