package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;

/** Triangles from all edges of a face to one apex above the average of its outline's corners. */
public final class Pyramid {
  private Pyramid() {}

  /** Adds a pyramid. An angle is that of the first triangle that does not stand upright. */
  public static void add(BodyBuilder bodies, BaseFace baseFace, Pitch pitch) {
    List<Vec2> outline = baseFace.plan().outline();
    Vec2 centre = outline.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / outline.size());
    double run = runOfFirstSlope(baseFace, centre);
    List<Panel> panels = new ArrayList<>();
    for (List<Vec2> ring : baseFace.plan().rings()) {
      for (int i = 0; i < ring.size(); i++) {
        Vec3 start = Panel.above(ring.get(i), 0);
        Vec3 end = Panel.above(ring.get((i + 1) % ring.size()), 0);
        List<Vec3> triangle = List.of(start, end, Panel.above(centre, run));
        panels.add(new Panel(FaceRole.SLOPE, panels.size(), List.of(triangle)));
      }
    }
    bodies.addStretched(baseFace, panels, pitch.slope(run));
  }

  private static double runOfFirstSlope(BaseFace baseFace, Vec2 centre) {
    List<Vec2> outline = baseFace.plan().outline();
    for (int edge = 0; edge < outline.size(); edge++) {
      Vec2 along = baseFace.edgeVector(edge);
      double run = Math.abs(along.normalized().cross(centre.minus(outline.get(edge))));
      // An apex above the edge's line makes that slope upright, and gives it no run.
      if (run > Tolerances.TIE_SHARE * along.length()) {
        return run;
      }
    }
    throw new GeometryException("the face has no area");
  }
}
