package org.cga.city.district;

import java.util.List;
import java.util.Set;
import org.cga.city.network.Overpass;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.cut.Relief;

/** Lays shapes onto a terrain or an overpass. */
public final class Draping {

  private static final Set<String> PAVED =
      Set.of(
          "Street", "Sidewalk", "Crossing", "Joint", "Junction", "Roundabout", "RoundaboutIsland");

  private Draping() {}

  /**
   * Raises each point by the height of the ground there. Streets, sidewalks and crossings get more
   * points, to follow it; any other shape keeps its edges, and so its values per edge.
   */
  public static InitialShape drape(InitialShape shape, Relief ground) {
    Mesh mesh = isPaved(shape) ? Relief.onGrid(shape.geometry()) : shape.geometry();
    List<Vec3> raised =
        mesh.positions().stream()
            .map(point -> point.with(Axis.Y, point.y() + ground.heightAt(point)))
            .toList();
    InitialShape.Builder draped = shape.toBuilder().geometry(mesh.withPositions(raised));
    boolean liesFlat = mesh.positions().stream().allMatch(point -> point.y() == 0);
    return (liesFlat && !isPaved(shape) ? draped.ground(ground) : draped).build();
  }

  /** Whether a shape is a part of a street. */
  public static boolean isPaved(InitialShape shape) {
    return shape.startRule().filter(PAVED::contains).isPresent();
  }

  /** Raises the level paving of an overpass, which was laid out for a map with this zero. */
  static Mesh onto(Overpass overpass, Mesh level, Vec2 origin) {
    Mesh mesh = level;
    for (Edge way : overpass.breaks()) {
      Vec2 at = way.start().plus(origin);
      Vec3 ahead = new Vec3(way.direction().x(), 0, -way.direction().y());
      Plane plane = Plane.through(new Vec3(at.x(), 0, -at.y()), ahead);
      MeshCut cut = MeshCut.byPlane(mesh, plane, 10 * Shapes2d.TOLERANCE);
      mesh = Mesh.concat(List.of(cut.open(HalfSpace.BELOW), cut.open(HalfSpace.ABOVE)));
    }
    return mesh.withPositions(
        mesh.positions().stream()
            .map(it -> it.with(Axis.Y, overpass.heightAt(new Vec2(it.x(), -it.z()).minus(origin))))
            .toList());
  }
}
