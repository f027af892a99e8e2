package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;

/** Polygons that enclose a volume, as the buildings of a city model do. */
final class Polyhedron {
  /** The share of its area by which a closed surface may fail to cancel out. */
  private static final double LEAK = 1e-4;

  private Polyhedron() {}

  /** Its faces look outwards. Empty if the open rings, in world coordinates, are no such thing. */
  static Optional<Mesh> of(List<Feature.Part> faces) {
    List<Feature.Part> usable = usable(faces);
    Mesh mesh = meshOf(usable, false);
    Vec3 sum = mesh.faces().stream().map(mesh::areaVector).reduce(Vec3.ZERO, Vec3::plus);
    if (sum.length() > LEAK * mesh.area()) {
      return Optional.empty();
    }
    return Optional.of(mesh.signedVolume() < 0 ? meshOf(usable, true) : mesh);
  }

  /** The faces as they are wound, for a body that is not closed. */
  static Mesh asStored(List<Feature.Part> faces) {
    return meshOf(usable(faces), false);
  }

  private static List<Feature.Part> usable(List<Feature.Part> faces) {
    return faces.stream()
        .filter(
            face ->
                !face.rings().isEmpty() && face.rings().stream().allMatch(ring -> ring.size() > 2))
        .toList();
  }

  private static Mesh meshOf(List<Feature.Part> faces, boolean turnsOver) {
    MeshBuilder mesh = new MeshBuilder();
    for (Feature.Part face : faces) {
      List<Vec3> outline = new ArrayList<>(face.rings().get(0));
      if (turnsOver) {
        Collections.reverse(outline.subList(1, outline.size()));
      }
      mesh.addPolygon(outline, face.rings().subList(1, face.rings().size()));
    }
    return mesh.build();
  }
}
