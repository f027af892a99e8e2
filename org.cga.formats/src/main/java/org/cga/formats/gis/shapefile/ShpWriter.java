package org.cga.formats.gis.shapefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.encode.Spooling;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** Writes a .shp file and its index. The header has its length, so the records wait in spools. */
final class ShpWriter implements Closeable {
  static final String TOO_LARGE = "a Shapefile cannot be larger than 2 GB" + DbfWriter.WAY_OUT;

  private final FeatureTable features;
  private final boolean hasHeights;
  private final int type;
  private final Spool records;
  private final Spool entries;
  private int written;

  ShpWriter(FeatureTable features, Spooling spooling) throws FormatException {
    records = new Spool(spooling);
    entries = new Spool(spooling);
    if (features.hasPoints() && features.hasPolygons()) {
      throw features.refusal(
          "a Shapefile cannot hold both points and polygons" + DbfWriter.WAY_OUT);
    }
    this.features = features;
    hasHeights = features.hasHeights() || features.hasBodies();
    int plain = features.hasPoints() ? Shp.POINT : Shp.POLYGON;
    type = features.hasBodies() ? Shp.MULTIPATCH : plain + (hasHeights ? Shp.WITH_Z : 0);
  }

  void add(Feature feature) throws IOException {
    byte[] content = contentOf(feature);
    long position = Shp.HEADER_BYTES + records.size();
    if (position + Shp.RECORD_HEADER_BYTES + content.length > Integer.MAX_VALUE) {
      throw features.refusal(TOO_LARGE);
    }
    entries.write(pair((int) (position / 2), content.length / 2));
    records.write(pair(++written, content.length / 2));
    records.write(content);
  }

  private static byte[] pair(int first, int second) {
    return ByteBuffer.allocate(Shp.RECORD_HEADER_BYTES).putInt(first).putInt(second).array();
  }

  void writeTo(OutputStream shapes, OutputStream index) throws IOException {
    shapes.write(header(records.size()));
    records.copyTo(shapes);
    index.write(header(entries.size()));
    entries.copyTo(index);
  }

  private byte[] header(long furtherBytes) {
    ByteBuffer header =
        ByteBuffer.allocate(Shp.HEADER_BYTES)
            .putInt(Shp.FILE_CODE)
            .position(24)
            .putInt((int) ((Shp.HEADER_BYTES + furtherBytes) / 2));
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(Shp.VERSION).putInt(type);
    Bounds box = features.bounds().orElse(Bounds.of(List.of()));
    return putBox(header, box).putDouble(box.min().z()).putDouble(box.max().z()).array();
  }

  private byte[] contentOf(Feature feature) {
    if (!feature.points().isEmpty()) {
      Vec3 point = withHeight(feature.points().get(0));
      ByteBuffer content =
          ByteBuffer.allocate(Integer.BYTES + Double.BYTES * (hasHeights ? 3 : 2))
              .order(ByteOrder.LITTLE_ENDIAN);
      content.putInt(type).putDouble(point.x()).putDouble(point.y());
      return (hasHeights ? content.putDouble(point.z()) : content).array();
    }
    List<List<Vec3>> rings = ringsOf(feature);
    ByteBuffer content = ByteBuffer.allocate(contentBytes(rings)).order(ByteOrder.LITTLE_ENDIAN);
    content.putInt(rings.isEmpty() ? Shp.NOTHING : type);
    if (!rings.isEmpty()) {
      putPolygon(content, rings);
    }
    return content.array();
  }

  private void putPolygon(ByteBuffer content, List<List<Vec3>> rings) {
    List<Vec3> points = rings.stream().flatMap(List::stream).toList();
    Bounds box = Bounds.of(points);
    putBox(content, box).putInt(rings.size()).putInt(points.size());
    int start = 0;
    for (List<Vec3> ring : rings) {
      content.putInt(start);
      start += ring.size();
    }
    if (type == Shp.MULTIPATCH) {
      rings.forEach(ring -> content.putInt(Patches.OUTER_RING));
    }
    points.forEach(point -> content.putDouble(point.x()).putDouble(point.y()));
    if (hasHeights) {
      content.putDouble(box.min().z()).putDouble(box.max().z());
      points.forEach(point -> content.putDouble(point.z()));
    }
  }

  private static ByteBuffer putBox(ByteBuffer bytes, Bounds box) {
    return bytes
        .putDouble(box.min().x())
        .putDouble(box.min().y())
        .putDouble(box.max().x())
        .putDouble(box.max().y());
  }

  private static Vec3 withHeight(Vec3 point) {
    return Double.isNaN(point.z()) ? point.with(Axis.Z, 0) : point;
  }

  private static List<List<Vec3>> ringsOf(Feature feature) {
    return feature.polygons().stream()
        .flatMap(part -> part.rings().stream())
        .map(ring -> Shp.turnedRound(ring).stream().map(ShpWriter::withHeight).toList())
        .toList();
  }

  private int contentBytes(List<List<Vec3>> rings) {
    if (rings.isEmpty()) {
      return Integer.BYTES;
    }
    int points = rings.stream().mapToInt(List::size).sum();
    int perRing = type == Shp.MULTIPATCH ? 2 : 1;
    int flat =
        Integer.BYTES * (3 + perRing * rings.size()) + Shp.BOX_BYTES + 2 * Double.BYTES * points;
    return hasHeights ? flat + Double.BYTES * (2 + points) : flat;
  }

  @Override
  public void close() throws IOException {
    try (records) {
      entries.close();
    }
  }
}
