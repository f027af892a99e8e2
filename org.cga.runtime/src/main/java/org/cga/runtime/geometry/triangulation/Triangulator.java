package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * Cuts a polygon with holes into triangles of its own corners, wound as its outline is.
 *
 * <p>Rings may have collinear and repeated points, and may touch themselves and each other. Every
 * edge of a ring becomes the side of a triangle, so a closed mesh stays closed; where points repeat
 * or touch, that takes triangles without area. Rings that cross give triangles that overlap, never
 * a failure. A hole outside the outline is left out.
 *
 * <p>Time grows about as n log n with the corners of rings that do not cross.
 */
public final class Triangulator {
  /** The share of a polygon's size within which points count as touching. */
  private static final double RELATIVE_TOLERANCE = 1e-11;

  private Triangulator() {}

  /** Three indices into {@link Face#corners} per triangle. A warped face is seen from its front. */
  public static int[] indices(Mesh mesh, Face face) {
    return isTriangle(face) ? fan(3) : indices(mesh, face, mesh.normal(face));
  }

  /** The same for a caller that has the {@link Mesh#normal normal} at hand. */
  public static int[] indices(Mesh mesh, Face face, Vec3 normal) {
    if (isTriangle(face)) {
      return fan(3);
    }
    if (face.holes().isEmpty() && isConvexQuad(mesh, face.outline(), normal)) {
      return fan(4);
    }
    if (face.outline().isEmpty() || normal.equals(Vec3.ZERO) || !normal.isFinite()) {
      return fan(face.outline().size());
    }
    return indices(FacePlane.of(mesh, face).project(mesh, face));
  }

  /** Three indices per triangle into the points of the polygon, counted ring after ring. */
  public static int[] indices(Polygon polygon) {
    if (polygon.holes().isEmpty() && isConvex(polygon.outline())) {
      return fan(polygon.outline().size());
    }
    RemainingLoops remaining =
        new RemainingLoops(polygon, new PointPredicates(RELATIVE_TOLERANCE * sizeOf(polygon)));
    remaining.removeFolds();
    Pinches.resolve(remaining);
    HoleJoiner.join(remaining);
    EarClipper.clip(remaining);
    return remaining.triangles();
  }

  /** The triangles as faces with the surface of the face. Only its own edges keep their tags. */
  public static List<Face> triangles(Mesh mesh, Face face) {
    List<Corner> corners = face.corners();
    int[] following = followingCorners(face);
    int[] indices = indices(mesh, face);
    List<Face> triangles = new ArrayList<>(indices.length / 3);
    for (int first = 0; first < indices.length; first += 3) {
      List<Corner> outline = new ArrayList<>(3);
      for (int side = 0; side < 3; side++) {
        int from = indices[first + side];
        boolean isOwnEdge = following[from] == indices[first + (side + 1) % 3];
        outline.add(isOwnEdge ? corners.get(from) : corners.get(from).withEdgeTags(Tags.NONE));
      }
      triangles.add(new Face(outline, List.of(), face.surface()));
    }
    return triangles;
  }

  private static int[] followingCorners(Face face) {
    int[] following = new int[face.corners().size()];
    int start = 0;
    for (List<Corner> ring : face.rings()) {
      for (int index = 0; index < ring.size(); index++) {
        following[start + index] = start + (index + 1) % ring.size();
      }
      start += ring.size();
    }
    return following;
  }

  private static int[] fan(int corners) {
    int[] indices = new int[3 * Math.max(0, corners - 2)];
    for (int triangle = 0; triangle < corners - 2; triangle++) {
      indices[3 * triangle + 1] = triangle + 1;
      indices[3 * triangle + 2] = triangle + 2;
    }
    return indices;
  }

  private static boolean isTriangle(Face face) {
    return face.holes().isEmpty() && face.outline().size() == 3;
  }

  private static boolean isConvexQuad(Mesh mesh, List<Corner> ring, Vec3 normal) {
    if (ring.size() != 4) {
      return false;
    }
    for (int index = 0; index < 4; index++) {
      Vec3 corner = mesh.position(ring.get(index));
      Vec3 arriving = corner.minus(mesh.position(ring.get((index + 3) % 4)));
      Vec3 leaving = mesh.position(ring.get((index + 1) % 4)).minus(corner);
      if (arriving.cross(leaving).dot(normal)
          <= Tolerances.SAME_DIRECTION * arriving.length() * leaving.length()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the ring turns left at every point, and goes round only once. */
  private static boolean isConvex(List<Vec2> ring) {
    int lowestPoints = 0;
    for (int index = 0; index < ring.size(); index++) {
      Vec2 arriving = ring.get(index).minus(ring.get(Math.floorMod(index - 1, ring.size())));
      Vec2 leaving = ring.get((index + 1) % ring.size()).minus(ring.get(index));
      if (arriving.cross(leaving)
          <= Tolerances.SAME_DIRECTION * arriving.length() * leaving.length()) {
        return false;
      }
      lowestPoints += arriving.y() < 0 && leaving.y() >= 0 ? 1 : 0;
    }
    return lowestPoints <= 1;
  }

  private static double sizeOf(Polygon polygon) {
    double size = 0;
    for (Vec2 point : polygon.outline()) {
      size = Math.max(size, point.distanceTo(polygon.outline().get(0)));
    }
    return size;
  }
}
