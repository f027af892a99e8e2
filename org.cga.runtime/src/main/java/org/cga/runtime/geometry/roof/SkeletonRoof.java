package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;

/**
 * Hip and gable roofs: equally steep planes that rise from the edges of a face until they meet.
 *
 * <p>The faces follow the order of their edges. Without an overhang the roof is closed. With one,
 * the slopes reach past the bottom and the gables, which stay where they are; {@link Attics} finds
 * what it encloses.
 */
public final class SkeletonRoof {
  private final RoofPlan plan;
  private final Facades facades;
  private final BitSet gables;
  private final boolean even;
  private final Skeleton skeleton;

  /** The level distance from the eaves to the top, which is the height at slope one. */
  private final double run;

  private SkeletonRoof(
      Polygon polygon, BiFunction<Facades, Skeleton, BitSet> choice, boolean even) {
    this.even = even;
    plan = RoofPlan.of(polygon);
    facades = new Facades(polygon);
    Skeleton hipped = StraightSkeleton.of(polygon.rings());
    gables = choice.apply(facades, hipped);
    skeleton = gables.isEmpty() ? hipped : skeletonOf(plan);
    run = even ? new EvenRidges(skeleton, facades::numberOf).level() : skeleton.duration();
  }

  /** Adds a roof that slopes on all sides; if {@code even}, its ridges are on one level. */
  public static void addHipped(
      BodyBuilder bodies, BaseFace baseFace, Pitch pitch, double overhang, boolean even) {
    new SkeletonRoof(baseFace.plan(), (sides, hipped) -> new BitSet(), even)
        .add(bodies, baseFace, pitch, new Overhang(overhang, 0));
  }

  /** Adds a roof whose ridges end in the upright faces that {@link Gables} chooses. */
  public static void addGabled(
      BodyBuilder bodies, BaseFace baseFace, Pitch pitch, Overhang overhang, boolean even) {
    new SkeletonRoof(baseFace.plan(), Gables::choose, even).add(bodies, baseFace, pitch, overhang);
  }

  /**
   * Adds a roof with one ridge, which runs from a gable on an edge to one on the opposite side. On
   * a face that is no quadrangle, it runs at right angles to the edge, over the middle of the face.
   *
   * @param index as for {@link BaseFace#edgeAt}
   */
  public static void addGabledOn(
      BodyBuilder bodies, BaseFace baseFace, int index, Pitch pitch, Overhang overhang) {
    int edge = baseFace.edgeAt(index);
    if (Gables.isQuadrangle(new Facades(baseFace.plan()))) {
      new SkeletonRoof(baseFace.plan(), (sides, hipped) -> Gables.facing(sides, edge), false)
          .add(bodies, baseFace, pitch, overhang);
    } else {
      PlaneRoof.addRidged(bodies, baseFace.turnedAcrossEdge(edge), pitch, overhang);
    }
  }

  private void add(BodyBuilder bodies, BaseFace baseFace, Pitch pitch, Overhang overhang) {
    double slope = pitch.slope(run);
    double eaves = overhang.eavesInPlan(slope);
    List<Panel> panels = panels(plan, skeleton, 0);
    if (!overhang.equals(Overhang.NONE)) {
      panels.removeIf(panel -> panel.part() == FaceRole.SLOPE);
      // Eaves that reach out are added as strips. Moving them would close narrow yards, and so
      // lift the roof off the walls there.
      double inset = Math.max(0, -eaves);
      for (RoofPlan moved : plan.moved(edge -> isGable(edge) ? overhang.gables() : -inset)) {
        List<Panel> slopes =
            panels(moved, moved.equals(plan) ? skeleton : skeletonOf(moved), inset);
        slopes.removeIf(panel -> panel.part() != FaceRole.SLOPE);
        panels.addAll(eaves > 0 ? Eaves.join(slopes, strips(moved, eaves)) : slopes);
      }
      panels.sort(Comparator.comparingInt(Panel::edge));
    }
    bodies.addStretched(baseFace, panels, slope);
  }

  /** The roof on an outline at slope one, starting at the height {@code base}. */
  private List<Panel> panels(RoofPlan outline, Skeleton inside, double base) {
    ToDoubleFunction<Node> height = node -> base + node.time();
    if (even) {
      double[] heights =
          new EvenRidges(inside, edge -> facades.numberOf(outline.source(edge)))
              .heights(run - base);
      height = node -> base + heights[node.number()];
    }
    List<Panel> panels = new ArrayList<>();
    for (Skeleton.Face face : inside.faces()) {
      FaceRole part = face.isWall() ? FaceRole.WALL : FaceRole.SLOPE;
      panels.add(Panel.of(part, outline.source(face.edge()), face, height));
    }
    return panels;
  }

  private List<Panel> strips(RoofPlan outline, double width) {
    Skeleton outside = StraightSkeleton.outward(outline.polygon().rings(), until(width, outline));
    List<Panel> strips = new ArrayList<>();
    for (Skeleton.Face face : outside.faces()) {
      if (!face.isWall()) {
        strips.add(
            Panel.of(FaceRole.SLOPE, outline.source(face.edge()), face, node -> -node.time()));
      }
    }
    return strips;
  }

  private Skeleton skeletonOf(RoofPlan outline) {
    return StraightSkeleton.inward(
        outline.polygon().rings(), until(Double.POSITIVE_INFINITY, outline));
  }

  private List<SpeedStage> until(double end, RoofPlan outline) {
    return List.of(new SpeedStage(end, edge -> isGable(outline.source(edge)) ? 0 : 1));
  }

  private boolean isGable(int edge) {
    return gables.get(facades.numberOf(edge));
  }
}
