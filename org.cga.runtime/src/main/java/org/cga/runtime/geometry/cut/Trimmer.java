package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.VertexPool;

/**
 * Cuts a mesh back to planes that stand on the edges of a polygon, and leaves the cuts open. A
 * plane with the whole polygon behind it cuts without end. One at a notch cuts only as far as the
 * planes that face it, so that the other parts of the polygon keep their geometry. What that leaves
 * in a hole or a bay is removed with the {@link Gaps}.
 */
public final class Trimmer {
  /** A plane through an edge. If it is active, what lies on the side of its normal is removed. */
  public record Blade(Plane plane, Vec3 edgeStart, Vec3 edgeEnd, boolean isActive) {
    boolean isPassedBy(Blade other) {
      return Math.max(plane.signedDistance(other.edgeStart), plane.signedDistance(other.edgeEnd))
          > Tolerances.CONTACT;
    }

    /** Judged by the middle of the other's edge, which tells even if that edge is very short. */
    boolean faces(Blade other) {
      return plane.signedDistance(other.edgeStart.towards(other.edgeEnd, 0.5)) > -Tolerances.SNAP;
    }
  }

  private Trimmer() {}

  /**
   * The trimmed mesh; the mesh itself if nothing is removed. Each edge of the polygon needs a
   * blade, active or not, in the order of its rings.
   */
  public static Mesh trim(Mesh mesh, List<Blade> blades) {
    Mesh trimmed = mesh;
    boolean hasNotch = false;
    for (Blade blade : blades) {
      if (blade.isActive) {
        List<Plane> cell = cellOf(blade, blades);
        hasNotch |= cell.size() > 1;
        trimmed = without(trimmed, cell);
      }
    }
    if (hasNotch) {
      for (List<Plane> cell : Gaps.cellsOf(blades)) {
        trimmed = without(trimmed, cell);
      }
    }
    return trimmed;
  }

  /** The planes above all of which lies what a blade removes. */
  private static List<Plane> cellOf(Blade blade, List<Blade> blades) {
    List<Plane> cell = new ArrayList<>(List.of(blade.plane));
    for (Blade other : blades) {
      if (blade.isPassedBy(other) && other.faces(blade)) {
        cell.add(other.plane);
      }
    }
    return cell;
  }

  private static Mesh without(Mesh mesh, List<Plane> cell) {
    if (cell.size() == 1) {
      return MeshCut.byPlane(mesh, cell.get(0), Tolerances.SNAP).open(HalfSpace.BELOW);
    }
    if (outside(mesh, cell).isEmpty()) {
      return mesh;
    }
    // Face by face, so that those which miss the cell stay whole.
    List<Mesh> parts = new ArrayList<>();
    for (Face face : mesh.faces()) {
      Mesh single = mesh.withOnly(List.of(face));
      parts.addAll(outside(single, cell).orElse(List.of(single)));
    }
    Mesh loose = mesh.looseElements();
    parts.addAll(outside(loose, cell).orElse(List.of(loose)));
    return VertexPool.welded(Mesh.concat(parts), Tolerances.SNAP / 100);
  }

  /** The pieces that lie outside the cell; empty if nothing lies inside. */
  private static Optional<List<Mesh>> outside(Mesh mesh, List<Plane> cell) {
    List<Mesh> pieces = new ArrayList<>();
    Mesh inside = mesh;
    for (Plane plane : cell) {
      MeshCut cut = MeshCut.byPlane(inside, plane, Tolerances.SNAP);
      pieces.add(cut.open(HalfSpace.BELOW));
      inside = cut.open(HalfSpace.ABOVE);
    }
    return inside.isEmpty() ? Optional.empty() : Optional.of(pieces);
  }
}
