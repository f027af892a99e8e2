package org.cga.formats.gis.geopackage;

import java.nio.ByteBuffer;
import java.util.List;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.Wkb;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/**
 * Writes a GeoPackage's geometry, big-endian. JTS's writer is not used, since it marks heights in
 * the way of PostGIS, which the standard does not allow.
 */
final class GeometryBlobWriter {
  private static final byte[] WITH_ENVELOPE = {'G', 'P', 0, 2};
  private static final int WITH_Z = 1000;
  private static final int HEADER_BYTES = 40;
  private static final int TYPE_BYTES = 5;

  private final ByteBuffer bytes;
  private final boolean hasHeights;

  private GeometryBlobWriter(Feature feature, boolean hasHeights) {
    this.hasHeights = hasHeights;
    int counts = feature.polygons().stream().mapToInt(part -> 1 + part.rings().size()).sum();
    bytes =
        ByteBuffer.allocate(
            HEADER_BYTES
                + TYPE_BYTES * (1 + feature.polygons().size())
                + Integer.BYTES * (counts == 0 ? 0 : 1 + counts)
                + Double.BYTES * (hasHeights ? 3 : 2) * feature.positions().size());
  }

  /** The feature has polygons or one point. */
  static byte[] of(Feature feature, int system, boolean hasHeights) {
    GeometryBlobWriter writer = new GeometryBlobWriter(feature, hasHeights);
    Bounds box = Bounds.of(feature.positions());
    writer.bytes.put(WITH_ENVELOPE).putInt(system);
    writer.bytes.putDouble(box.min().x()).putDouble(box.max().x());
    writer.bytes.putDouble(box.min().y()).putDouble(box.max().y());
    if (feature.polygons().isEmpty()) {
      writer.putType(Wkb.POINT);
      writer.putPoint(feature.points().get(0));
    } else {
      writer.putType(Wkb.MULTI_POLYGON).putInt(feature.polygons().size());
      feature.polygons().forEach(writer::putPolygon);
    }
    return writer.bytes.array();
  }

  private ByteBuffer putType(int type) {
    return bytes.put((byte) 0).putInt(type + (hasHeights ? WITH_Z : 0));
  }

  private void putPolygon(Feature.Part polygon) {
    putType(Wkb.POLYGON).putInt(polygon.rings().size());
    for (List<Vec3> ring : polygon.rings()) {
      bytes.putInt(ring.size());
      ring.forEach(this::putPoint);
    }
  }

  private void putPoint(Vec3 point) {
    bytes.putDouble(point.x()).putDouble(point.y());
    if (hasHeights) {
      bytes.putDouble(Double.isNaN(point.z()) ? 0 : point.z());
    }
  }
}
