package org.cga.render.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cga.render.scene.Strokes.Pen;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;

/** The strokes that show what faces cannot: loose geometry, frames, first edges and normals. */
public final class Markers {
  static final int VEIL = 0x30ff9a2e;

  private static final Pen OUTLINE = new Pen(0xfff07800, 1.5, 0.25);
  private static final Pen SCOPE_BOX = new Pen(0xb04a5160, 1, 0.4);
  private static final Pen FIRST_EDGE = new Pen(0xffb030e0, 3.5, 0.35);
  private static final Pen NORMAL = new Pen(0xff0a9cb8, 1.5, 0);
  private static final Map<Axis, Pen> AXES =
      Map.of(
          Axis.X,
          new Pen(0xffe5342e, 2.5, 0.3),
          Axis.Y,
          new Pen(0xff2aa63f, 2.5, 0.3),
          Axis.Z,
          new Pen(0xff2b6cf0, 2.5, 0.3));
  private static final int UNCOLORED_LOOSE = 0xff3d4452;
  private static final double DOT = 7;

  /** The length of a pivot's axes, and of a flat scope's third axis, per size of the scope. */
  private static final double SHORT_AXIS = 0.15;

  private Markers() {}

  /** White would vanish against the sky, so only a colour that the rules set is used. */
  static void addLoose(ShapeNode node, Transform toWorld, Strokes.Builder strokes) {
    Mesh mesh = node.mesh();
    if (mesh.looseEdges().isEmpty() && mesh.loosePoints().isEmpty()) {
      return;
    }
    int color = ShaderMaterials.colorOf(node.material());
    Pen pen = new Pen(color == Colors.WHITE ? UNCOLORED_LOOSE : color, 2, 0);
    for (LooseEdge edge : mesh.looseEdges()) {
      strokes.add(
          toWorld.applyToPoint(mesh.position(edge.start())),
          toWorld.applyToPoint(mesh.position(edge.end())),
          pen);
    }
    for (Corner corner : mesh.loosePoints()) {
      Vec3 point = toWorld.applyToPoint(mesh.position(corner));
      strokes.add(point, point, pen.withWidth(DOT));
    }
  }

  /** Each first edge, with a dot at its start. */
  public static void addFirstEdges(Mesh mesh, Transform toWorld, Strokes.Builder strokes) {
    for (Face face : mesh.faces()) {
      if (face.outline().size() > 1) {
        Vec3 start = toWorld.applyToPoint(mesh.position(face.outline().get(0)));
        strokes.add(start, toWorld.applyToPoint(mesh.position(face.outline().get(1))), FIRST_EDGE);
        strokes.add(start, start, FIRST_EDGE.withWidth(DOT + 3));
      }
    }
  }

  static void addOutline(PlacedShape shape, Strokes.Builder strokes) {
    addOutline(shape, OUTLINE, strokes);
  }

  static void addOutline(PlacedShape shape, Pen pen, Strokes.Builder strokes) {
    Mesh mesh = shape.node().mesh().transformed(shape.toWorld());
    for (Face face : mesh.faces()) {
      for (List<Corner> ring : face.rings()) {
        for (int index = 0; index < ring.size(); index++) {
          strokes.add(
              mesh.position(ring.get(index)),
              mesh.position(ring.get((index + 1) % ring.size())),
              pen);
        }
      }
    }
  }

  public static Strokes normals(List<PlacedShape> shapes) {
    Strokes.Builder strokes = new Strokes.Builder();
    shapes.forEach(shape -> addNormals(shape, strokes));
    return strokes.build();
  }

  static void addNormals(PlacedShape shape, Strokes.Builder strokes) {
    Mesh mesh = shape.node().mesh().transformed(shape.toWorld());
    for (Face face : mesh.faces()) {
      if (mesh.area(face) > 0) {
        FaceMeasure measure = FaceMeasure.of(mesh, face);
        Vec3 foot = pointOn(mesh, face);
        strokes.add(foot, foot.plus(measure.normal().times(measure.width() / 2)), NORMAL);
        strokes.add(foot, foot, NORMAL.withWidth(4));
      }
    }
  }

  /** The middle of a triangle or quadrangle; for other faces, that of their largest triangle. */
  private static Vec3 pointOn(Mesh mesh, Face face) {
    Face part =
        face.corners().size() <= 4
            ? face
            : Triangulator.triangles(mesh, face).stream()
                .max(Comparator.comparingDouble(mesh::area))
                .orElse(face);
    List<Vec3> points = mesh.positionsOf(part.outline());
    return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
  }

  static void addScope(PlacedShape shape, Strokes.Builder strokes) {
    Vec3 size = shape.node().scopeSize();
    List<Vec3> corners = scopeCorners(shape);
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int bit = 1; bit < corners.size(); bit *= 2) {
        if ((corner & bit) == 0) {
          strokes.add(corners.get(corner), corners.get(corner | bit), SCOPE_BOX);
        }
      }
    }
    for (Axis axis : Axis.values()) {
      double length = Math.abs(size.get(axis)) < 1e-6 ? shortAxis(shape) : size.get(axis);
      Vec3 end = shape.node().scope().toOuter(Vec3.ZERO.with(axis, length)).plus(shape.origin());
      strokes.add(corners.get(0), end, AXES.get(axis));
    }
    strokes.add(corners.get(0), corners.get(0), SCOPE_BOX.withWidth(DOT));
  }

  /** The directions of a scope's axes, all as long, with a dot at its origin. */
  static void addAxes(PlacedShape shape, Pen dot, Strokes.Builder strokes) {
    Frame scope = shape.node().scope();
    Vec3 origin = scope.origin().plus(shape.origin());
    for (Axis axis : Axis.values()) {
      Vec3 end = scope.toOuter(Vec3.ZERO.with(axis, shortAxis(shape))).plus(shape.origin());
      strokes.add(origin, end, AXES.get(axis));
    }
    strokes.add(origin, origin, dot.withWidth(DOT));
  }

  static List<Vec3> scopeCorners(PlacedShape shape) {
    Frame scope = shape.node().scope();
    return Boxes.corners(new Bounds(Vec3.ZERO, shape.node().scopeSize())).stream()
        .map(corner -> scope.toOuter(corner).plus(shape.origin()))
        .toList();
  }

  static void addPivot(PlacedShape shape, Strokes.Builder strokes) {
    Frame pivot = shape.node().pivot();
    for (Axis axis : Axis.values()) {
      Vec3 end = pivot.toOuter(Vec3.ZERO.with(axis, shortAxis(shape)));
      strokes.add(
          pivot.origin().plus(shape.origin()),
          end.plus(shape.origin()),
          AXES.get(axis).withWidth(6));
    }
  }

  private static double shortAxis(PlacedShape shape) {
    double size = shape.node().scopeSize().length();
    return size == 0 ? 1 : SHORT_AXIS * size;
  }
}
