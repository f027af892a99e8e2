package org.cga.city.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;

/**
 * The edits of a drawing's shapes. Each throws a {@link DrawingException} if its result would make
 * no sense.
 */
public final class ShapeEdits {
  private ShapeEdits() {}

  /**
   * The edge that was drawn first is the first. A last corner that repeats the first is dropped.
   */
  public static Drawing add(Drawing drawing, List<Vec2> corners) {
    List<Vec2> ring = new ArrayList<>(corners.stream().map(Places::rounded).toList());
    if (ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1))) {
      ring.remove(ring.size() - 1);
    }
    DrawnShape shape = new DrawnShape(ring, 0, Collections.nCopies(ring.size(), 0.0));
    Vec2 middle = JtsPolygons.fromJts(shape.polygon().getCentroid().getCoordinate());
    String id = Places.newId("Shape ", middle, drawing.shapes()::containsKey);
    return with(drawing, id, shape.fromFirstEdge());
  }

  public static Drawing delete(Drawing drawing, String id) {
    shapeOf(drawing, id);
    Map<String, DrawnShape> shapes = new HashMap<>(drawing.shapes());
    shapes.remove(id);
    return drawing.withShapes(shapes);
  }

  public static Drawing move(Drawing drawing, String id, Vec2 shift) {
    DrawnShape old = shapeOf(drawing, id);
    List<Vec2> corners = old.corners().stream().map(shift::plus).map(Places::rounded).toList();
    return with(drawing, id, new DrawnShape(corners, old.firstEdge(), old.streetWidths()));
  }

  public static Drawing moveCorner(Drawing drawing, String id, int corner, Vec2 place) {
    DrawnShape old = shapeOf(drawing, id);
    List<Vec2> corners = new ArrayList<>(old.corners());
    corners.set(corner, Places.rounded(place));
    return with(drawing, id, new DrawnShape(corners, old.firstEdge(), old.streetWidths()));
  }

  /** Both parts of the edge keep its street. */
  public static Drawing addCorner(Drawing drawing, String id, int edge, Vec2 place) {
    DrawnShape old = shapeOf(drawing, id);
    List<Vec2> corners = new ArrayList<>(old.corners());
    List<Double> widths = new ArrayList<>(old.streetWidths());
    corners.add(edge + 1, Places.rounded(place));
    widths.add(edge + 1, widths.get(edge));
    int first = old.firstEdge() + (old.firstEdge() > edge ? 1 : 0);
    return with(drawing, id, new DrawnShape(corners, first, widths));
  }

  /** The edge that replaces two has the wider of their streets, and is the first if either was. */
  public static Drawing removeCorner(Drawing drawing, String id, int corner) {
    DrawnShape old = shapeOf(drawing, id);
    List<Vec2> corners = new ArrayList<>(old.corners());
    List<Double> widths = new ArrayList<>(old.streetWidths());
    corners.remove(corner);
    double gone = widths.remove(corner);
    int before = Math.floorMod(corner - 1, corners.size());
    widths.set(before, Math.max(gone, widths.get(before)));
    int first =
        Math.floorMod(old.firstEdge() - (old.firstEdge() >= corner ? 1 : 0), corners.size());
    return with(drawing, id, new DrawnShape(corners, first, widths));
  }

  public static Drawing withFirstEdge(Drawing drawing, String id, int edge) {
    DrawnShape old = shapeOf(drawing, id);
    return with(drawing, id, new DrawnShape(old.corners(), edge, old.streetWidths()));
  }

  /** With a width of 0 the edge is on no street. */
  public static Drawing withStreetEdge(Drawing drawing, String id, int edge, double width) {
    DrawnShape old = shapeOf(drawing, id);
    List<Double> widths = new ArrayList<>(old.streetWidths());
    widths.set(edge, width);
    return with(drawing, id, new DrawnShape(old.corners(), old.firstEdge(), widths));
  }

  private static DrawnShape shapeOf(Drawing drawing, String id) {
    return Drawing.known("shape", id, drawing.shapes());
  }

  private static Drawing with(Drawing drawing, String id, DrawnShape shape) {
    Map<String, DrawnShape> shapes = new HashMap<>(drawing.shapes());
    shapes.put(id, shape);
    return drawing.withShapes(shapes);
  }
}
