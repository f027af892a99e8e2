package org.cga.formats.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec3;

/**
 * Reads well-known binary. JTS's reader is not used, since it refuses the unclosed and too short
 * rings that are to be repaired or named.
 */
public final class Wkb {
  public static final int POINT = 1;
  private static final int LINE = 2;
  public static final int POLYGON = 3;
  private static final int MULTI_POINT = 4;
  private static final int MULTI_LINE = 5;
  public static final int MULTI_POLYGON = 6;
  private static final int COLLECTION = 7;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_CURVE = 11;
  private static final int MULTI_SURFACE = 12;
  private static final int POLYHEDRAL_SURFACE = 15;
  private static final int TIN = 16;
  private static final int TRIANGLE = 17;
  private static final int DEEPEST = 8;

  private final ByteBuffer bytes;
  private final List<Feature.Part> polygons = new ArrayList<>();
  private final List<List<Vec3>> lines = new ArrayList<>();
  private final List<Vec3> points = new ArrayList<>();
  private boolean hasMeasures;

  private Wkb(byte[] blob) {
    bytes = ByteBuffer.wrap(blob);
  }

  /** The geometry from an index on. Whatever is wrong with it becomes its damage. */
  public static Feature feature(byte[] blob, int start, Consumer<String> warnings) {
    Wkb reader = new Wkb(blob);
    try {
      reader.bytes.position(start);
      reader.readGeometry(0);
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException damaged) {
      return Feature.damaged("has a damaged geometry");
    } catch (UnsupportedOperationException unknown) {
      return Feature.damaged("has a geometry of the unknown type " + unknown.getMessage());
    }
    if (reader.hasMeasures) {
      warnings.accept("its measures (M) are ignored");
    }
    return Feature.of(reader.polygons, reader.lines, reader.points);
  }

  private void readGeometry(int depth) {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // The thousands say which of z and m follow; older writers set the two top bits.
    int dimensions = (code & 0xffff) / 1000;
    boolean hasZ = (dimensions & 1) != 0 || (code & 0x80000000) != 0;
    boolean hasM = (dimensions & 2) != 0 || (code & 0x40000000) != 0;
    int type = (code & 0xffff) % 1000;
    hasMeasures |= hasM;
    if ((code & 0x20000000) != 0) {
      // PostGIS puts the code of the coordinate system here.
      bytes.getInt();
    }
    switch (type) {
      case POINT -> {
        Vec3 point = readPoint(hasZ, hasM);
        // An empty point is stored as no numbers.
        if (!Double.isNaN(point.x()) || !Double.isNaN(point.y())) {
          points.add(point);
        }
      }
      case LINE -> lines.add(readPoints(hasZ, hasM));
      case ARCS -> lines.add(Arcs.linearised(readPoints(hasZ, hasM)));
      case COMPOUND_CURVE -> lines.add(joined(readCurves(depth)));
      case POLYGON, TRIANGLE ->
          polygons.add(
              new Feature.Part(
                  IntStream.range(0, readCount())
                      .mapToObj(ring -> readPoints(hasZ, hasM))
                      .toList()));
      case CURVE_POLYGON -> polygons.add(new Feature.Part(readCurves(depth)));
      case MULTI_POINT,
          MULTI_LINE,
          MULTI_POLYGON,
          COLLECTION,
          MULTI_CURVE,
          MULTI_SURFACE,
          POLYHEDRAL_SURFACE,
          TIN ->
          readMembers(depth);
      default -> throw new UnsupportedOperationException(String.valueOf(type));
    }
  }

  /** The members of a geometry that are no lines of the feature, but parts of something else. */
  private List<List<Vec3>> readCurves(int depth) {
    int before = lines.size();
    readMembers(depth);
    List<List<Vec3>> curves = List.copyOf(lines.subList(before, lines.size()));
    lines.subList(before, lines.size()).clear();
    return curves;
  }

  /** Each curve starts where the one before it ends. */
  private static List<Vec3> joined(List<List<Vec3>> curves) {
    List<Vec3> line = new ArrayList<>();
    curves.forEach(curve -> line.addAll(curve.stream().skip(line.isEmpty() ? 0 : 1).toList()));
    return line;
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
