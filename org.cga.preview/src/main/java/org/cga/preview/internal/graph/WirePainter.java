package org.cga.preview.internal.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.Port;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;

/** Draws edges, and the outlets at which they start, with their numbers of shapes. */
record WirePainter(
    GC gc, Palette palette, Fonts fonts, Sheet sheet, GraphSelection selection, double zoom) {
  private static final double BEND = 7;
  private static final int DOT = 8;
  private static final int ARROW = 8;
  private static final int STUB = 26;

  /** Edges share stretches, so the more telling ones come last. */
  void wires() {
    List<Color> order =
        List.of(palette.idleWire(), palette.wire(), palette.selected(), palette.debugged());
    sheet.diagram().wires().stream()
        .sorted(Comparator.comparingInt(wire -> order.indexOf(colourOf(wire.edge().source()))))
        .forEach(
            wire -> {
              Color colour = colourOf(wire.edge().source());
              line(wire.points(), colour, order.indexOf(colour) > 1 ? 2.5 : 1.3);
            });
  }

  /** The edge that the mouse is drawing. */
  void loose(Vec2 from, Vec2 to) {
    line(List.of(from, to), palette.selected(), 2);
  }

  /** An edge to or from a node that is not shown is a stub. */
  void ends(Box box) {
    gc.setFont(fonts.remark());
    for (int index = 0; index < box.node().lines().size(); index++) {
      Line line = box.node().lines().get(index);
      Port port = new Port(box.node().id(), index);
      Vec2 at = box.outlet(index);
      if (line.target().filter(id -> sheet.diagram().boxOf(id).isEmpty()).isPresent()) {
        line(List.of(at, new Vec2(at.x() + STUB, at.y())), colourOf(port), 1.3);
      }
      if (line.outlet().isPresent()) {
        dot(
            at,
            line.target().isPresent() ? colourOf(port) : palette.wire(),
            line.target().isPresent());
        int count = sheet.census().madeAt(port).size();
        remark(count == 0 ? "" : brief(count), at.x() + DOT - 2, at.y());
      }
    }
    long hidden =
        sheet.graph().callersOf(box.node().id()).stream()
            .filter(caller -> sheet.diagram().boxOf(caller.id()).isEmpty())
            .count();
    if (hidden > 0) {
      Vec2 start = new Vec2(box.inlet().x() - STUB, box.inlet().y());
      line(List.of(start, box.inlet()), palette.wire(), 1.3);
      remark("+" + hidden, start.x() - 2, start.y() - 1);
    }
  }

  void freeOutlet(Box box) {
    Vec2 at = box.freeOutlet();
    int x = (int) at.x();
    int y = (int) at.y();
    gc.setBackground(palette.selected());
    gc.fillOval(x - 7, y - 7, 14, 14);
    gc.setBackground(palette.card());
    gc.fillRectangle(x - 4, y - 1, 8, 2);
    gc.fillRectangle(x - 1, y - 4, 2, 8);
  }

  /** Four characters at most. */
  private static String brief(int count) {
    if (count < 10_000) {
      return String.valueOf(count);
    }
    return count < 1_000_000 ? count / 1000 + "k" : count / 1_000_000 + "M";
  }

  private void remark(String text, double x, double bottom) {
    if (!text.isEmpty()) {
      gc.setForeground(palette.faintText());
      gc.drawString(text, (int) x, (int) bottom - gc.getFontMetrics().getHeight(), true);
    }
  }

  private void dot(Vec2 at, Color colour, boolean isFull) {
    gc.setBackground(isFull ? colour : palette.card());
    gc.setForeground(colour);
    gc.setLineAttributes(new LineAttributes(1));
    gc.fillOval((int) at.x() - DOT / 2, (int) at.y() - DOT / 2, DOT, DOT);
    gc.drawOval((int) at.x() - DOT / 2, (int) at.y() - DOT / 2, DOT - 1, DOT - 1);
  }

  private Color colourOf(Port port) {
    if (selection.debugged().ports().contains(port)) {
      return palette.debugged();
    }
    if (selection.way().ports().contains(port) || selection.port().equals(Optional.of(port))) {
      return palette.selected();
    }
    boolean isIdle = !sheet.census().isEmpty() && sheet.census().madeAt(port).isEmpty();
    return isIdle ? palette.idleWire() : palette.wire();
  }

  private void line(List<Vec2> points, Color colour, double width) {
    Path path = new Path(gc.getDevice());
    Vec2 end = points.get(points.size() - 1);
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (int index = 1; index < points.size() - 1; index++) {
      Vec2 corner = points.get(index);
      Vec2 before = towards(corner, points.get(index - 1));
      Vec2 after = towards(corner, points.get(index + 1));
      path.lineTo((float) before.x(), (float) before.y());
      path.quadTo((float) corner.x(), (float) corner.y(), (float) after.x(), (float) after.y());
    }
    path.lineTo((float) end.x() - ARROW / 2f, (float) end.y());
    gc.setForeground(colour);
    gc.setLineAttributes(new LineAttributes((float) (width * Math.max(1, Lens.LEGIBLE / zoom))));
    gc.drawPath(path);
    path.dispose();
    int x = (int) Math.round(end.x());
    int y = (int) Math.round(end.y());
    gc.setBackground(colour);
    gc.fillPolygon(new int[] {x, y, x - ARROW, y - ARROW / 2, x - ARROW, y + ARROW / 2});
  }

  private static Vec2 towards(Vec2 corner, Vec2 other) {
    Vec2 way = other.minus(corner);
    return corner.plus(way.times(Math.min(0.5, BEND / Math.max(BEND, way.length()))));
  }
}
