package org.cga.city.district;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.city.network.CentreLine;
import org.cga.city.network.StreetIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.FloatArray;

/**
 * Gives shapes from elsewhere their street edges. An edge is on a street if, looking straight out
 * from it, a kerb is near, runs about parallel, and is not hidden by the shape itself. Each shape
 * is judged alone, so others hide nothing.
 */
public final class StreetFronts {
  /** A street counts as parallel within 45 degrees. */
  private static final double PARALLEL = Angles.cosine(45);

  /** An edge is looked from at these shares of its length. */
  private static final List<Double> LOOKOUTS = List.of(0.5, 0.25, 0.75);

  private final StreetIndex streets;
  private final double reach;

  /** The reach is the greatest distance from an edge to its kerb, in metres. */
  public StreetFronts(List<CentreLine> lines, double reach) {
    streets = new StreetIndex(lines);
    this.reach = reach;
  }

  /**
   * The shape with a {@code streetWidth} for each edge. Its first edge moves to the widest street,
   * unless it has other values per edge, which are counted from there.
   */
  public InitialShape applyTo(InitialShape shape) {
    Mesh mesh = shape.geometry();
    if (mesh.faces().isEmpty()) {
      return shape;
    }
    List<Edge> edges = mesh.faces().stream().flatMap(face -> edgesOf(mesh, face).stream()).toList();
    List<Double> widths = new ArrayList<>();
    for (Face face : mesh.faces()) {
      // Seen from above, a face that looks down runs the other way round; an upright one has no
      // outside.
      double outward = -Math.signum(mesh.areaVector(face).y());
      edgesOf(mesh, face).forEach(edge -> widths.add(widthBefore(edge, outward, edges)));
    }
    int corners = mesh.faces().get(0).outline().size();
    int front =
        IntStream.range(0, corners)
            .boxed()
            .max(
                Comparator.<Integer, Double>comparing(widths::get)
                    .thenComparingDouble(edge -> edges.get(edge).length()))
            .orElseThrow();
    InitialShape.Builder fronted = shape.toBuilder();
    if (widths.get(front) > 0
        && shape.attributes().keySet().stream().noneMatch(key -> key.startsWith("/edgeattr/"))) {
      Collections.rotate(widths.subList(0, corners), -front);
      fronted.geometry(startingAt(mesh, front));
    }
    return fronted
        .attribute(
            "streetWidth",
            FloatArray.of(widths.stream().mapToDouble(Double::doubleValue).toArray()))
        .build();
  }

  private static List<Edge> edgesOf(Mesh mesh, Face face) {
    return Edge.ofRings(Shapes2d.planOf(mesh, face));
  }

  private static Mesh startingAt(Mesh mesh, int corner) {
    List<Face> faces = new ArrayList<>(mesh.faces());
    List<Corner> outline = new ArrayList<>(faces.get(0).outline());
    Collections.rotate(outline, -corner);
    faces.set(0, new Face(outline, faces.get(0).holes(), faces.get(0).surface()));
    Iterator<Face> next = faces.iterator();
    return mesh.mapFaces(old -> next.next());
  }

  private double widthBefore(Edge edge, double outward, List<Edge> ownEdges) {
    Vec2 view = edge.direction().turnedLeft().times(outward);
    if (view.length() == 0) {
      return 0;
    }
    return LOOKOUTS.stream()
        .mapToDouble(
            share -> widthSeenFrom(edge.start().towards(edge.end(), share), view, ownEdges))
        .max()
        .orElseThrow();
  }

  private double widthSeenFrom(Vec2 lookout, Vec2 view, List<Edge> ownEdges) {
    double width = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (StreetIndex.Stretch street : streets.near(Shapes2d.point(lookout), reach)) {
      Edge sight =
          new Edge(lookout, lookout.plus(view.times(reach + street.profile().halfWidth())));
      Optional<Vec2> seen = sight.crossingWith(street.edge().extendedBy(Shapes2d.TOLERANCE));
      if (seen.isPresent()
          && seen.get().distanceTo(lookout) < nearest
          && Math.abs(view.cross(street.edge().direction())) >= PARALLEL
          && isClear(new Edge(sight.at(Shapes2d.TOLERANCE), seen.get()), ownEdges)) {
        nearest = seen.get().distanceTo(lookout);
        width = street.profile().width();
      }
    }
    return width;
  }

  private static boolean isClear(Edge sight, List<Edge> ownEdges) {
    return ownEdges.stream()
        .noneMatch(
            edge -> sight.crossingWith(edge.extendedBy(Shapes2d.TOLERANCE / 10)).isPresent());
  }
}
