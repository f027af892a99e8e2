package org.cga.formats.internal.slpk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/** The triangles of one node, feature after feature. I3S has no indices. */
final class NodeGeometry {
  private static final int WIDTH = 8;

  private final int resource;
  private final Vec3 anchor;
  private final ByteBuffer color = ByteBuffer.allocate(4);
  private final DoubleStream.Builder rows = DoubleStream.builder();
  private final List<Integer> features = new ArrayList<>();
  private final List<Integer> firstFaces = new ArrayList<>();
  private Optional<Bounds> box = Optional.empty();
  private int vertexCount;

  /** Longitudes stay on the anchor's side of the antimeridian. */
  NodeGeometry(int resource, Vec3 anchor, Material material) {
    Vec3 srgb = MaterialColor.DIFFUSE.of(material);
    DoubleStream.of(srgb.x(), srgb.y(), srgb.z(), Shading.opacity(material))
        .forEach(share -> color.put((byte) Math.round(255 * share)));
    this.resource = resource;
    this.anchor = anchor;
  }

  void add(int feature, IndexedMesh mesh, int uvSet, Tangent tangent) {
    if (features.isEmpty() || features.get(features.size() - 1) != feature) {
      features.add(feature);
      firstFaces.add(vertexCount / 3);
    }
    List<Vec3> points =
        mesh.positions().stream()
            .map(tangent.toDegrees()::applyToPoint)
            .map(it -> it.with(Axis.X, anchor.x() + Math.IEEEremainder(it.x() - anchor.x(), 360)))
            .toList();
    box = Optional.of(box.map(Bounds.of(points)::union).orElseGet(() -> Bounds.of(points)));
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      Vec3 point = points.get(mesh.vertexAt(corner));
      Vec3 normal = tangent.toEarth().applyToDirection(mesh.normalOf(mesh.wedgeAt(corner)));
      Vec2 uv = mesh.uvOf(mesh.wedgeAt(corner), uvSet);
      rows.add(point.x()).add(point.y()).add(point.z());
      rows.add(normal.x()).add(normal.y()).add(normal.z()).add(uv.x()).add(1 - uv.y());
    }
    vertexCount += mesh.cornerCount();
  }

  int resource() {
    return resource;
  }

  int vertexCount() {
    return vertexCount;
  }

  List<Integer> features() {
    return features;
  }

  /** In longitude, latitude and height. */
  Bounds box() {
    return box.orElseThrow();
  }

  /** Positions count from the middle of the box. This can be done once. */
  byte[] toBytes() {
    double[] all = rows.build().toArray();
    Vec3 middle = box().center();
    double[] shift = {middle.x(), middle.y(), middle.z(), 0, 0, 0, 0, 0};
    ByteBuffer bytes =
        ByteBuffer.allocate(8 + 36 * vertexCount + 16 * features.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(vertexCount).putInt(features.size());
    for (int first = 0; first < WIDTH; first += 3) {
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        for (int column = first; column < Math.min(WIDTH, first + 3); column++) {
          bytes.putFloat((float) (all[vertex * WIDTH + column] - shift[column]));
        }
      }
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      bytes.put(color.array());
    }
    features.forEach(feature -> bytes.putLong(feature));
    for (int index = 0; index < features.size(); index++) {
      int end = index + 1 < features.size() ? firstFaces.get(index + 1) : vertexCount / 3;
      bytes.putInt(firstFaces.get(index)).putInt(end - 1);
    }
    return bytes.array();
  }
}
