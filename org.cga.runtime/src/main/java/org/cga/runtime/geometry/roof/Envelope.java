package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;

/**
 * A body whose sides rise upright from a face and then lean inwards, each from its own height and
 * at its own angle, until they meet or are cut off level. The sides of holes stay upright.
 *
 * <p>On ground that is not level, heights count from the lowest corner, and all are raised as far
 * as it takes for the lowest bend, or the top, to clear the highest corner.
 */
public final class Envelope {
  /**
   * The profile of one side.
   *
   * @param baseHeight where it starts to lean
   * @param degrees its angle to the level; from 90 up it stays upright, and from 0 down it cuts the
   *     whole body off at its base height
   */
  public record Profile(double baseHeight, double degrees) {
    public static final Profile UPRIGHT = new Profile(0, 90);

    private boolean leans() {
      return degrees < 90;
    }

    private boolean isLevel() {
      return degrees < Tolerances.LEAST_DEGREES;
    }

    private double bend() {
      return Math.max(0, baseHeight);
    }

    /** How far it moves in for each unit of height. */
    private double speed() {
      return Angles.cosine(degrees) / Angles.sine(degrees);
    }
  }

  private Envelope() {}

  /** Adds the envelope on a base face, given a profile for each edge of its outline. */
  public static void add(
      BodyBuilder bodies, BaseFace baseFace, List<Profile> profiles, double maxHeight) {
    double top = Math.max(0, maxHeight);
    double lowestBend = top;
    for (Profile profile : profiles) {
      top = profile.isLevel() ? Math.min(top, profile.bend()) : top;
      lowestBend = profile.leans() ? Math.min(lowestBend, profile.bend()) : lowestBend;
    }
    double lift = Math.max(0, baseFace.rise() - lowestBend);
    if (!baseFace.hasArea()) {
      bodies.addBare(baseFace);
    } else if (top + lift < Tolerances.SAME_POINT) {
      bodies.addLevel(baseFace, List.of(lid(baseFace.plan())));
    } else {
      List<SpeedStage> stages = stages(profiles, top, lift);
      Skeleton skeleton = StraightSkeleton.inward(baseFace.plan().rings(), stages);
      bodies.addLevel(baseFace, panels(skeleton, profiles.size(), top + lift));
    }
  }

  private static List<SpeedStage> stages(List<Profile> profiles, double top, double lift) {
    TreeSet<Double> bends = new TreeSet<>();
    profiles.stream().filter(Profile::leans).forEach(profile -> bends.add(profile.bend()));
    List<SpeedStage> stages = new ArrayList<>();
    double start = -lift;
    for (double bend : bends) {
      if (bend > start + Tolerances.SAME_POINT && bend < top - Tolerances.SAME_POINT) {
        stages.add(stage(profiles, start, bend + lift));
        start = bend;
      }
    }
    stages.add(stage(profiles, start, top + lift));
    return stages;
  }

  private static SpeedStage stage(List<Profile> profiles, double start, double until) {
    double[] speeds = new double[profiles.size()];
    for (int edge = 0; edge < speeds.length; edge++) {
      Profile profile = profiles.get(edge);
      if (profile.leans()
          && !profile.isLevel()
          && profile.bend() <= start + Tolerances.SAME_POINT) {
        speeds[edge] = profile.speed();
      }
    }
    return new SpeedStage(until, edge -> edge < speeds.length ? speeds[edge] : 0);
  }

  private static List<Panel> panels(Skeleton skeleton, int outlineEdges, double height) {
    List<Panel> panels = new ArrayList<>();
    for (Skeleton.Face face : skeleton.faces()) {
      FaceRole wall = face.edge() < outlineEdges ? FaceRole.WALL : FaceRole.HOLE_WALL;
      panels.add(
          Panel.of(face.isWall() ? wall : FaceRole.SLOPE, face.edge(), face, Skeleton.Node::time));
    }
    skeleton.front().forEach(region -> panels.add(Panel.top(region, height)));
    return panels;
  }

  private static Panel lid(Polygon plan) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Vec2> ring : plan.rings()) {
      rings.add(ring.stream().map(point -> Panel.above(point, 0)).toList());
    }
    return new Panel(FaceRole.TOP, Panel.NO_EDGE, rings);
  }
}
