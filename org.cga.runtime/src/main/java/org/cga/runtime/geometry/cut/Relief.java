package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/** The height of the ground, in world coordinates. Thread-safe. */
@FunctionalInterface
public interface Relief {
  /** What follows the ground is cut along a grid this wide, in metres, so that neighbours meet. */
  double CELL = 10;

  /** Not finite where it cannot be told. */
  double heightAt(Vec3 world);

  /** A mesh in world coordinates, with its faces cut along the grid. */
  static Mesh onGrid(Mesh mesh) {
    return sliced(sliced(mesh, Axis.X), Axis.Z);
  }

  private static Mesh sliced(Mesh mesh, Axis axis) {
    List<Mesh> slices = new ArrayList<>();
    Mesh rest = mesh;
    double end = mesh.bounds().max().get(axis);
    for (long line = (long) Math.floor(mesh.bounds().min().get(axis) / CELL) + 1;
        line * CELL < end;
        line++) {
      Plane plane = Plane.through(Vec3.ZERO.with(axis, line * CELL), Vec3.ZERO.with(axis, 1));
      MeshCut cut = MeshCut.byPlane(rest, plane, 10 * Tolerances.CONTACT);
      slices.add(cut.open(HalfSpace.BELOW));
      rest = cut.open(HalfSpace.ABOVE);
    }
    slices.add(rest);
    return Mesh.concat(slices);
  }
}
