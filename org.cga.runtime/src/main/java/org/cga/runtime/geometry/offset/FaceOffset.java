package org.cga.runtime.geometry.offset;

import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.panel.PanelMesher;
import org.cga.runtime.geometry.panel.PanelMesher.Datum;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;

/**
 * Moves the edges of each face within its plane, keeping sharp corners. A face may fall apart,
 * vanish, and gain or lose holes.
 *
 * <p>Each face gives its moved polygons and then a strip per edge, connected to each other but not
 * to those of other faces. The strips of a growing face look the other way, so that either way the
 * parts add up to the face. The first edge of a strip is the edge of the face that it comes from.
 */
public final class FaceOffset {
  /** Which faces are wanted. */
  public enum Keep {
    ALL,
    POLYGONS,
    STRIPS
  }

  private FaceOffset() {}

  /**
   * Grows the faces by a positive distance or shrinks them by a negative one, which is not zero.
   */
  public static Mesh offset(Mesh mesh, double distance, Keep keep) {
    MeshBuilder out = new MeshBuilder();
    for (Face face : mesh.faces()) {
      BaseFace baseFace = BaseFace.of(mesh, face);
      if (baseFace.hasArea()) {
        addOffset(baseFace, distance, keep, out);
      }
    }
    return out.build();
  }

  private static void addOffset(BaseFace baseFace, double distance, Keep keep, MeshBuilder out) {
    boolean grows = distance > 0;
    List<List<Vec2>> rings = baseFace.plan().rings();
    List<SpeedStage> stages = List.of(SpeedStage.uniform(Math.abs(distance)));
    Skeleton skeleton =
        grows ? StraightSkeleton.outward(rings, stages) : StraightSkeleton.inward(rings, stages);
    PanelMesher mesher = new PanelMesher(baseFace, out, Datum.GROUND);
    if (keep != Keep.STRIPS) {
      for (Skeleton.Region region : skeleton.front()) {
        mesher.face(Panel.top(region, 0), Tags.NONE).ifPresent(out::addFace);
      }
    }
    if (keep != Keep.POLYGONS) {
      for (Skeleton.Face swept : skeleton.faces()) {
        Panel strip = Panel.of(FaceRole.SLOPE, swept.edge(), swept, node -> 0);
        mesher
            .face(strip, Tags.NONE)
            .map(face -> grows ? face.mapCorners(FaceOffset::withOppositeNormal) : face)
            .ifPresent(out::addFace);
      }
    }
  }

  private static Corner withOppositeNormal(Corner corner) {
    return corner.hasNormal() ? corner.withNormal(corner.normal().negated()) : corner;
  }
}
