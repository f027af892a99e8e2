package org.cga.runtime.geometry.rectangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.partition.Straightener;
import org.cga.runtime.geometry.partition.Subdivision;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;

/**
 * The largest rectangle in a face, as seen along the axis that is nearest to the face's normal. On
 * a sloping face it lies in the face and is a rectangle only in that view.
 */
public final class InnerRectangle {
  /** Only edges longer than this share of the longest in their ring lend their direction. */
  private static final double LEAST_EDGE_SHARE = 0.25;

  /** The tolerance on a narrow face, as a share of its mean width. */
  private static final double WIDTH_SHARE = 5e-6;

  private static final int RECTANGLE = 0;
  private static final int REMAINDER = 1;

  private final FlatFace face;
  private final List<Vec2> corners;

  private InnerRectangle(FlatFace face, List<Vec2> directions) {
    this.face = face;
    corners = face.hasArea() ? LargestRectangle.in(face.polygon(), directions) : List.of();
  }

  /** The largest one whose sides run along the axes. */
  public static InnerRectangle alongAxes(Mesh mesh, Face face) {
    return new InnerRectangle(viewOf(mesh, face), List.of(new Vec2(1, 0)));
  }

  /** The largest one that is parallel to one of the face's longer edges. */
  public static InnerRectangle alongAnEdge(Mesh mesh, Face face) {
    FlatFace flat = viewOf(mesh, face);
    return new InnerRectangle(flat, edgeDirections(flat.polygon()));
  }

  private static FlatFace viewOf(Mesh mesh, Face face) {
    Vec3 normal = mesh.normal(face);
    Axis nearest = FacePlane.nearestAxis(normal);
    Vec3 towardsViewer = nearest.unit().times(normal.get(nearest) < 0 ? -1 : 1);
    Rotation axes = Rotation.withZ(towardsViewer, nearest == Axis.X ? Vec3.UNIT_Z : Vec3.UNIT_X);
    Frame view = new Frame(mesh.position(face.outline().get(0)), axes);
    FlatFace flat = FlatFace.of(mesh, face, new FacePlane(view));
    double width = flat.polygon().area() / flat.size();
    return flat.withToleranceAtMost(
        Math.max(WIDTH_SHARE * width, Tolerances.TIE_SHARE * flat.size()));
  }

  private static List<Vec2> edgeDirections(Polygon polygon) {
    List<Vec2> directions = new ArrayList<>();
    for (List<Vec2> ring : polygon.rings()) {
      List<Segment> edges = Segment.ofRing(ring);
      double longest = edges.stream().mapToDouble(Segment::length).max().orElseThrow();
      for (Segment edge : edges) {
        Vec2 direction = edge.direction();
        // The product is zero for directions that are parallel or at right angles.
        boolean isNew =
            directions.stream()
                .allMatch(
                    old ->
                        Math.abs(old.dot(direction) * old.cross(direction))
                            > Tolerances.ANGLE_ROUNDING);
        if (isNew && edge.length() > LEAST_EDGE_SHARE * longest) {
          directions.add(direction);
        }
      }
    }
    return directions;
  }

  /** The rectangle, starting with the side that runs most like the face's first edge. */
  public Optional<FacePiece> rectangle() {
    if (corners.isEmpty()) {
      return Optional.empty();
    }
    Vec2 firstDirection = face.firstEdge().direction();
    FacePiece rectangle = FacePiece.of(face, Polygon.of(corners));
    return Optional.of(rectangle.startingWithLowest(side -> -side.direction().dot(firstDirection)));
  }

  /**
   * The rest of the face, in the order of its edges. Each piece starts with one of those. Slivers
   * are among them, since the rectangle cannot take them up.
   */
  public List<FacePiece> remainder() {
    if (corners.isEmpty()) {
      return face.polygon().area() > 0 ? List.of(FacePiece.of(face, face.polygon())) : List.of();
    }
    List<Segment> sides = Segment.ofRing(corners);
    Subdivision subdivision = Subdivision.of(face, sides);
    int[] labels =
        subdivision.cells().stream()
            .map(Subdivision::pointInside)
            .mapToInt(point -> encloses(sides, point) ? RECTANGLE : REMAINDER)
            .toArray();
    List<FacePiece> pieces = new ArrayList<>();
    for (Subdivision.Region region : subdivision.joined(labels)) {
      if (region.label() == REMAINDER) {
        Straightener.straightened(region.polygon(), this::isCornerOfFace, face.tolerance())
            .ifPresent(polygon -> pieces.add(FacePiece.of(face, polygon)));
      }
    }
    return FacePiece.ordered(pieces, face::orderAlongEdges);
  }

  private boolean isCornerOfFace(Vec2 point) {
    return face.cornerNear(point, face.tolerance()).isPresent();
  }

  private static boolean encloses(List<Segment> sides, Vec2 point) {
    return sides.stream().allMatch(side -> side.direction().cross(point.minus(side.start())) > 0);
  }
}
