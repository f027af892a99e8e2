package org.cga.render.internal.scene;

import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Vec3;

/**
 * The direction and size of a face's outline.
 *
 * @param width twice the area per perimeter: about the short side of a long face
 */
record FaceMeasure(Vec3 normal, double width) {
  static FaceMeasure of(Face face, List<Vec3> positions) {
    List<Corner> ring = face.outline();
    Vec3 anchor = positions.get(ring.get(0).vertex());
    Vec3 doubleArea = Vec3.ZERO;
    Vec3 previous = Vec3.ZERO;
    double perimeter = 0;
    for (int index = 1; index <= ring.size(); index++) {
      Vec3 point = positions.get(ring.get(index % ring.size()).vertex()).minus(anchor);
      doubleArea = doubleArea.plus(previous.cross(point));
      perimeter += previous.distanceTo(point);
      previous = point;
    }
    return new FaceMeasure(
        doubleArea.normalized(), perimeter == 0 ? 0 : doubleArea.length() / perimeter);
  }
}
