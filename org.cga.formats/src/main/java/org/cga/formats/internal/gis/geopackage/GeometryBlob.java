package org.cga.formats.internal.gis.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cga.formats.internal.gis.Feature;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;

/**
 * Reads a GeoPackage's geometry: a header, then well-known binary. JTS's reader is not used, since
 * it refuses the unclosed and too short rings that are to be repaired or named.
 */
final class GeometryBlob {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int LAST_COLLECTION = 7;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_SURFACE = 12;
  private static final int DEEPEST = 8;
  private static final int HEADER_BYTES = 8;
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);

  private final ByteBuffer bytes;
  private final List<Feature.Part> polygons = new ArrayList<>();
  private final List<List<Vec3>> lines = new ArrayList<>();
  private boolean hasPoints;

  private GeometryBlob(byte[] blob) {
    bytes = ByteBuffer.wrap(blob);
  }

  /** The blob is null for a feature without geometry. */
  static Feature feature(byte[] blob, Map<String, Value> properties) {
    if (blob == null) {
      return Feature.defective("has no geometry", properties);
    }
    GeometryBlob reader = new GeometryBlob(blob);
    try {
      reader.skipHeader();
      reader.readGeometry(0);
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException damaged) {
      return Feature.defective("has a damaged geometry", properties);
    } catch (UnsupportedOperationException curved) {
      return Feature.defective("has arcs or surfaces of a kind that is not supported", properties);
    }
    if (reader.polygons.isEmpty() && (reader.hasPoints || !reader.lines.isEmpty())) {
      return Feature.defective("is a point or a line, not a polygon", reader.lines, properties);
    }
    return Feature.of(reader.polygons, properties);
  }

  private void skipHeader() {
    if (bytes.get(0) != 'G' || bytes.get(1) != 'P') {
      throw new IllegalArgumentException("no header");
    }
    bytes.position(HEADER_BYTES + ENVELOPE_BYTES.get((bytes.get(3) >> 1) & 7));
  }

  private void readGeometry(int depth) {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // The thousands say which of z and m follow; older writers set the two top bits.
    int dimensions = (code & 0xffff) / 1000;
    boolean hasZ = (dimensions & 1) != 0 || (code & 0x80000000) != 0;
    boolean hasM = (dimensions & 2) != 0 || (code & 0x40000000) != 0;
    int type = (code & 0xffff) % 1000;
    if (type == POINT) {
      readPoint(hasZ, hasM);
      hasPoints = true;
    } else if (type == LINE) {
      lines.add(readPoints(hasZ, hasM));
    } else if (type == POLYGON) {
      polygons.add(
          new Feature.Part(
              IntStream.range(0, readCount()).mapToObj(ring -> readPoints(hasZ, hasM)).toList()));
    } else if (type == CURVE_POLYGON) {
      int before = lines.size();
      readMembers(depth);
      polygons.add(new Feature.Part(List.copyOf(lines.subList(before, lines.size()))));
    } else if ((type > POLYGON && type <= LAST_COLLECTION) || type == MULTI_SURFACE) {
      readMembers(depth);
    } else {
      throw new UnsupportedOperationException();
    }
  }

  private void readMembers(int depth) {
    if (depth == DEEPEST) {
      throw new IllegalArgumentException("nested too deeply");
    }
    for (int left = readCount(); left > 0; left--) {
      readGeometry(depth + 1);
    }
  }

  private int readCount() {
    return Objects.checkIndex(bytes.getInt(), bytes.remaining() + 1);
  }

  private List<Vec3> readPoints(boolean hasZ, boolean hasM) {
    return IntStream.range(0, readCount()).mapToObj(point -> readPoint(hasZ, hasM)).toList();
  }

  private Vec3 readPoint(boolean hasZ, boolean hasM) {
    Vec3 point = new Vec3(bytes.getDouble(), bytes.getDouble(), hasZ ? bytes.getDouble() : 0);
    if (hasM) {
      bytes.getDouble();
    }
    return point;
  }
}
