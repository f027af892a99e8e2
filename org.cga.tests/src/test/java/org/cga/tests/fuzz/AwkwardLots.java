package org.cga.tests.fuzz;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Initial shapes as bad data has them. */
final class AwkwardLots {
  private AwkwardLots() {}

  static List<InitialShape> all() {
    List<Vec3> plain = ring(0, 0, 30, 0, 30, 20, 0, 20);
    Map<String, Mesh> lots = new LinkedHashMap<>();
    lots.put("plain", Mesh.polygon(plain));
    lots.put("sliver", Mesh.polygon(ring(0, 0, 40, 0, 25, 1e-5)));
    lots.put("tiny", Mesh.polygon(plain).scaled(new Vec3(1e-7, 1e-7, 1e-7)));
    lots.put(
        "holes",
        Mesh.polygon(plain, List.of(ring(5, 5, 9, 5, 9, 9, 5, 9), ring(30, 20, 20, 15, 25, 10))));
    lots.put(
        "doubled", Mesh.polygon(ring(0, 0, 0, 0, 9, 0, 18, 0, 18, 8, 8, 8, 8, 8, 8, 15, 0, 15)));
    lots.put("crossed", Mesh.polygon(ring(0, 0, 20, 10, 20, 0, 0, 14)));
    lots.put("collinear", Mesh.polygon(ring(0, 0, 5, 5, 10, 10)));
    lots.put(
        "warped",
        Mesh.polygon(plain.stream().map(at -> at.with(Axis.Y, at.x() * at.z() / 70)).toList()));
    lots.put(
        "mapped",
        lots.get("holes")
            .transformed(Transform.translation(new Vec3(25_496_750.3, 12, -6_673_025.7))));
    MeshBuilder edge = new MeshBuilder();
    edge.addLooseEdge(
        new LooseEdge(
            Corner.at(edge.addVertex(Vec3.ZERO)), Corner.at(edge.addVertex(new Vec3(9, 1, 2)))));
    lots.put("edge", edge.build());
    MeshBuilder point = new MeshBuilder();
    point.addLoosePoint(Corner.at(point.addVertex(Vec3.UNIT_X)));
    lots.put("point", point.build());
    lots.put("empty", Mesh.EMPTY);
    return lots.entrySet().stream()
        .map(lot -> InitialShape.builder(lot.getKey(), lot.getValue()).build())
        .toList();
  }

  /** A level ring from pairs of east and north. */
  private static List<Vec3> ring(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(index -> new Vec3(pairs[2 * index], 0, -pairs[2 * index + 1]))
        .toList();
  }
}
