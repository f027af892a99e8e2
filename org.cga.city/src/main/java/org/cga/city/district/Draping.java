package org.cga.city.district;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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

/** Lays shapes onto a terrain or an overpass. */
public final class Draping {
  /** Paved shapes are cut along a grid this wide, the same for all so that they meet, in metres. */
  private static final double CELL = 10;

  private static final Set<String> PAVED = Set.of("Street", "Sidewalk", "Crossing");

  private Draping() {}

  /**
   * Raises each point by the height of the ground there. Streets, sidewalks and crossings get more
   * points, to follow it; any other shape keeps its edges, and so its values per edge.
   */
  public static InitialShape drape(InitialShape shape, ToDoubleFunction<Vec3> heightAt) {
    Mesh mesh = shape.geometry();
    if (shape.startRule().filter(PAVED::contains).isPresent()) {
      mesh = sliced(sliced(mesh, Axis.X), Axis.Z);
    }
    List<Vec3> raised =
        mesh.positions().stream()
            .map(point -> point.with(Axis.Y, point.y() + heightAt.applyAsDouble(point)))
            .toList();
    return shape.toBuilder().geometry(mesh.withPositions(raised)).build();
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

  private static Mesh sliced(Mesh mesh, Axis axis) {
    List<Mesh> slices = new ArrayList<>();
    Mesh rest = mesh;
    double end = mesh.bounds().max().get(axis);
    for (long line = (long) Math.floor(mesh.bounds().min().get(axis) / CELL) + 1;
        line * CELL < end;
        line++) {
      Plane plane = Plane.through(Vec3.ZERO.with(axis, line * CELL), Vec3.ZERO.with(axis, 1));
      MeshCut cut = MeshCut.byPlane(rest, plane, 10 * Shapes2d.TOLERANCE);
      slices.add(cut.open(HalfSpace.BELOW));
      rest = cut.open(HalfSpace.ABOVE);
    }
    slices.add(rest);
    return Mesh.concat(slices);
  }
}
