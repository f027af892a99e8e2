package org.cga.preview.internal.graph;

import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Diagram;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.graphics.Point;

/** Which part of a diagram a canvas shows: the diagram's point at its corner, and the scale. */
public record Lens(Vec2 corner, double zoom) {
  static final Lens PLAIN = new Lens(new Vec2(0, 0), 1);

  /** From this scale on, the lines of nodes are drawn. */
  static final double LEGIBLE = 0.5;

  private static final double COMFORTABLE = 0.8;
  private static final double LEAST_COMFORTABLE = 0.65;
  private static final double LEAST = 0.03;
  private static final double MOST = 2.5;
  private static final double MARGIN = 40;

  /** All of it, never enlarged. */
  static Lens fitting(Diagram diagram, Point size) {
    double fit = Math.min(size.x / diagram.width(), size.y / diagram.height());
    double zoom = Math.max(LEAST, Math.min(1, fit));
    return new Lens(
        new Vec2((diagram.width() - size.x / zoom) / 2, (diagram.height() - size.y / zoom) / 2),
        zoom);
  }

  /** All of it if that can be read, else what is around one node. */
  static Lens opening(Diagram diagram, Box first, Point size) {
    Lens whole = fitting(diagram, size);
    return whole.zoom >= LEAST_COMFORTABLE ? whole : around(diagram, first, size, COMFORTABLE);
  }

  private static Lens around(Diagram diagram, Box box, Point size, double zoom) {
    return new Lens(
        new Vec2(
            startOf(size.x / zoom, box.x(), box.width(), diagram.width()),
            startOf(size.y / zoom, box.y(), box.height(), diagram.height())),
        zoom);
  }

  /** Along one axis: with the node in the middle, as far as that shows no void past the diagram. */
  private static double startOf(double room, double node, double nodeSize, double whole) {
    double centred = node - Math.max(MARGIN / 2, (room - nodeSize) / 2);
    return room >= whole ? (whole - room) / 2 : Math.max(0, Math.min(whole - room, centred));
  }

  public Point toCanvas(Vec2 point) {
    return new Point(
        (int) Math.round((point.x() - corner.x()) * zoom),
        (int) Math.round((point.y() - corner.y()) * zoom));
  }

  Vec2 toDiagram(int x, int y) {
    return new Vec2(corner.x() + x / zoom, corner.y() + y / zoom);
  }

  /** By lengths of the diagram. */
  Lens moved(double right, double down) {
    return new Lens(new Vec2(corner.x() + right, corner.y() + down), zoom);
  }

  /** The point at a pixel stays there. */
  Lens zoomed(double factor, int x, int y) {
    double scale = Math.max(LEAST, Math.min(MOST, zoom * factor));
    Vec2 fixed = toDiagram(x, y);
    return new Lens(new Vec2(fixed.x() - x / scale, fixed.y() - y / scale), scale);
  }

  boolean shows(Box box, Point size) {
    Vec2 end = toDiagram(size.x, size.y);
    return box.meets(corner.x() - MARGIN, corner.y(), end.x() + MARGIN, end.y());
  }

  /** With a node in the middle, unless it is in full sight already. */
  Lens revealing(Diagram diagram, Box box, Point size) {
    Vec2 end = toDiagram(size.x, size.y);
    double width = end.x() - corner.x();
    double height = end.y() - corner.y();
    boolean inSight =
        corner.x() <= box.x()
            && box.x() + Math.min(box.width(), width - MARGIN) <= end.x()
            && corner.y() <= box.y()
            && box.y() + Math.min(box.height(), height - MARGIN) <= end.y();
    return inSight ? this : around(diagram, box, size, zoom);
  }
}
