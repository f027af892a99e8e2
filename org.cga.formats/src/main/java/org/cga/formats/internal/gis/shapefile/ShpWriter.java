package org.cga.formats.internal.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.gis.Feature;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** Writes a .shp file and its index. It is shown every feature twice: to measure, and to write. */
final class ShpWriter {
  private Optional<Bounds> bounds = Optional.empty();
  private boolean hasHeights;
  private int count;
  private long bytesIfFlat = Shp.HEADER_BYTES;
  private long bytesWithHeights = Shp.HEADER_BYTES;

  private OutputStream shapes;
  private OutputStream index;
  private int written;
  private int position = Shp.HEADER_BYTES;

  void measure(Feature feature) {
    count++;
    hasHeights |= feature.hasHeights();
    bytesIfFlat += Shp.RECORD_HEADER_BYTES + contentBytes(ringsOf(feature), false);
    bytesWithHeights += Shp.RECORD_HEADER_BYTES + contentBytes(ringsOf(feature), true);
    if (!feature.polygons().isEmpty()) {
      Bounds box = boundsOf(ringsOf(feature));
      bounds = Optional.of(bounds.map(box::union).orElse(box));
    }
  }

  long size() {
    return hasHeights ? bytesWithHeights : bytesIfFlat;
  }

  void begin(OutputStream shapeStream, OutputStream indexStream) throws IOException {
    shapes = shapeStream;
    index = indexStream;
    shapes.write(header(size()));
    index.write(header(Shp.HEADER_BYTES + (long) Shp.RECORD_HEADER_BYTES * count));
  }

  private byte[] header(long fileBytes) {
    ByteBuffer header =
        ByteBuffer.allocate(Shp.HEADER_BYTES)
            .putInt(Shp.FILE_CODE)
            .position(24)
            .putInt((int) (fileBytes / 2));
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(Shp.VERSION).putInt(type());
    Bounds box = bounds.orElse(Bounds.of(List.of()));
    return putBox(header, box).putDouble(box.min().z()).putDouble(box.max().z()).array();
  }

  private int type() {
    return hasHeights ? Shp.POLYGON_Z : Shp.POLYGON;
  }

  void write(Feature feature) throws IOException {
    List<List<Vec3>> rings = ringsOf(feature);
    ByteBuffer content =
        ByteBuffer.allocate(contentBytes(rings, hasHeights)).order(ByteOrder.LITTLE_ENDIAN);
    content.putInt(rings.isEmpty() ? Shp.NOTHING : type());
    if (!rings.isEmpty()) {
      putPolygon(content, rings);
    }
    int words = content.capacity() / 2;
    index.write(
        ByteBuffer.allocate(Shp.RECORD_HEADER_BYTES).putInt(position / 2).putInt(words).array());
    shapes.write(
        ByteBuffer.allocate(Shp.RECORD_HEADER_BYTES).putInt(++written).putInt(words).array());
    shapes.write(content.array());
    position += Shp.RECORD_HEADER_BYTES + content.capacity();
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

  private static Bounds boundsOf(List<List<Vec3>> rings) {
    return Bounds.of(rings.stream().flatMap(List::stream).toList());
  }

  /** Here outlines run clockwise, and holes counter-clockwise. */
  private static List<List<Vec3>> ringsOf(Feature feature) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Vec3> ring :
        feature.polygons().stream().flatMap(part -> part.rings().stream()).toList()) {
      List<Vec3> turned = new ArrayList<>(ring);
      Collections.reverse(turned);
      turned.replaceAll(point -> Double.isNaN(point.z()) ? point.with(Axis.Z, 0) : point);
      rings.add(turned);
    }
    return rings;
  }

  private static int contentBytes(List<List<Vec3>> rings, boolean withHeights) {
    if (rings.isEmpty()) {
      return Integer.BYTES;
    }
    int points = rings.stream().mapToInt(List::size).sum();
    int flat = Integer.BYTES * (3 + rings.size()) + Shp.BOX_BYTES + 2 * Double.BYTES * points;
    return withHeights ? flat + Double.BYTES * (2 + points) : flat;
  }
}
