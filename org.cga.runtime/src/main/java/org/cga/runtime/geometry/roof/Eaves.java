package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.Panel;

/** Joins the slopes of a roof with the strips that continue them down past the walls. */
final class Eaves {
  private Eaves() {}

  /**
   * The slopes with their strips, each starting with its eave if it has one.
   *
   * @param slopes panels that run counter-clockwise and start along their edge
   * @param strips panels that run clockwise and start along their edge
   */
  static List<Panel> join(List<Panel> slopes, List<Panel> strips) {
    Map<List<Vec3>, Panel> stripsByEdge = new LinkedHashMap<>();
    strips.forEach(strip -> stripsByEdge.put(firstSide(strip), strip));
    List<Panel> joined = new ArrayList<>();
    for (Panel slope : slopes) {
      Panel strip = stripsByEdge.remove(firstSide(slope));
      joined.add(strip == null ? slope : join(slope, strip));
    }
    for (Panel alone : stripsByEdge.values()) {
      joined.add(new Panel(alone.part(), alone.edge(), reversed(alone.rings())));
    }
    return joined;
  }

  private static Panel join(Panel slope, Panel strip) {
    Vec3 start = slope.outline().get(0);
    Vec3 end = slope.outline().get(1);
    List<List<Vec3>> stripRings = reversed(strip.rings());
    // The strip, turned over, ends with the shared edge: its end, then its start.
    List<Vec3> outline = new ArrayList<>(stripRings.get(0).subList(0, strip.outline().size() - 2));
    int endIndex = outline.size();
    outline.addAll(slope.outline().subList(1, slope.outline().size()));
    outline.add(start);
    dropIfStraight(outline, outline.size() - 1);
    dropIfStraight(outline, endIndex);

    List<List<Vec3>> rings = new ArrayList<>(slope.rings());
    rings.set(0, outline);
    rings.addAll(stripRings.subList(1, stripRings.size()));
    Panel joined = new Panel(slope.part(), slope.edge(), rings);
    return joined.startingAt(Math.max(0, joined.sideAlong(Panel.below(end.minus(start)))));
  }

  /** Judged in plan, so that the hips of a roof with even ridges run straight to the eaves. */
  private static void dropIfStraight(List<Vec3> ring, int index) {
    Vec2 before = Panel.below(ring.get((index + ring.size() - 1) % ring.size()));
    Vec2 corner = Panel.below(ring.get(index));
    Vec2 after = Panel.below(ring.get((index + 1) % ring.size()));
    double around = before.distanceTo(corner) + corner.distanceTo(after);
    if (around <= before.distanceTo(after) * (1 + Tolerances.TIE_SHARE)) {
      ring.remove(index);
    }
  }

  private static List<Vec3> firstSide(Panel panel) {
    return panel.outline().subList(0, 2);
  }

  private static List<List<Vec3>> reversed(List<List<Vec3>> rings) {
    List<List<Vec3>> reversed = new ArrayList<>();
    for (List<Vec3> ring : rings) {
      List<Vec3> points = new ArrayList<>(ring);
      Collections.reverse(points);
      reversed.add(points);
    }
    return reversed;
  }
}
