package org.cga.runtime.geometry.cut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.primitive.Primitives;

/** Bodies for tests, and what must hold for them. */
public final class Solids {
  private Solids() {}

  /** A polygon in the xy plane. */
  public static Mesh flat(List<List<Vec2>> rings) {
    List<List<Vec3>> lifted =
        rings.stream()
            .map(ring -> ring.stream().map(point -> new Vec3(point.x(), point.y(), 0)).toList())
            .toList();
    return Mesh.polygon(lifted.get(0), lifted.subList(1, lifted.size()));
  }

  /** A polygon in the xy plane, extruded along z: bottom, top, then the sides. */
  public static Mesh prism(List<List<Vec2>> rings, double height) {
    Mesh base = flat(rings);
    Face face = base.faces().get(0);
    int count = base.positions().size();
    MeshBuilder builder = new MeshBuilder();
    base.positions().forEach(builder::addVertex);
    base.positions().forEach(position -> builder.addVertex(position.with(Axis.Z, height)));
    builder.addFace(face.reversed());
    builder.addFace(face.mapCorners(corner -> Corner.at(corner.vertex() + count)));
    for (List<Corner> ring : face.rings()) {
      for (int index = 0; index < ring.size(); index++) {
        int start = ring.get(index).vertex();
        int end = ring.get((index + 1) % ring.size()).vertex();
        builder.addFace(Face.of(start, end, end + count, start + count));
      }
    }
    return builder.build();
  }

  public static Mesh box(Vec3 corner, Vec3 size) {
    return Primitives.cube().scaled(size).transformed(Transform.translation(corner));
  }

  /** Whether each edge is passed equally often in both directions. */
  public static boolean isWatertight(Mesh mesh) {
    Map<List<Integer>, Integer> balance = new HashMap<>();
    for (Face face : mesh.faces()) {
      for (List<Corner> ring : face.rings()) {
        for (int index = 0; index < ring.size(); index++) {
          int start = ring.get(index).vertex();
          int end = ring.get((index + 1) % ring.size()).vertex();
          balance.merge(List.of(start, end), 1, Integer::sum);
          balance.merge(List.of(end, start), -1, Integer::sum);
        }
      }
    }
    return balance.values().stream().allMatch(sum -> sum == 0);
  }

  public static Rotation randomTurn(Random random) {
    Vec3 turns = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    return Rotation.ofEulerAngles(turns.times(360));
  }
}
