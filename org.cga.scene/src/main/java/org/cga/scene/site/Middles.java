package org.cga.scene.site;

import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/** The place by which a shape is looked up in a raster or among zones. */
public final class Middles {
  private Middles() {}

  /** A point within the first face, which the centre of a bent lot is not. */
  public static Vec3 of(Mesh mesh) {
    return mesh.faces().stream()
        .limit(1)
        .flatMap(face -> Shapes2d.mended(Shapes2d.planOf(mesh, face)).stream())
        .map(
            polygon ->
                polygon.contains(polygon.getCentroid())
                    ? polygon.getCentroid()
                    : polygon.getInteriorPoint())
        .map(point -> new Vec3(point.getX(), 0, -point.getY()))
        .findFirst()
        .orElse(mesh.bounds().center());
  }
}
