package org.cga.render.scene;

import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/**
 * The direction and size of a face.
 *
 * @param width twice the area per perimeter: about the short side of a long face
 */
record FaceMeasure(Vec3 normal, double width) {
  static FaceMeasure of(Mesh mesh, Face face) {
    List<Corner> ring = face.outline();
    double perimeter = 0;
    for (int index = 0; index < ring.size(); index++) {
      Corner next = ring.get(index + 1 == ring.size() ? 0 : index + 1);
      perimeter += mesh.position(ring.get(index)).distanceTo(mesh.position(next));
    }
    Vec3 area = mesh.areaVector(face);
    return new FaceMeasure(area.normalized(), perimeter == 0 ? 0 : 2 * area.length() / perimeter);
  }
}
