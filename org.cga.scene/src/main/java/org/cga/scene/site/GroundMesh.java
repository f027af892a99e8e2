package org.cga.scene.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.formats.raster.Terrain;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.material.Material;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground as it is drawn and exported, with backdrops on it. It lies a little below the terrain,
 * so that it hides none of the streets and lawns that lie on that.
 */
public final class GroundMesh {
  /** In metres. */
  static final double CLEARANCE = 0.05;

  /** How far the ground reaches beyond the shapes at least, in metres. */
  private static final double MARGIN = 100;

  /** The same under a backdrop, over which the plan may yet be drawn. */
  private static final double PICTURED_MARGIN = 1000;

  private static final int MOST_CELLS = 40_000;

  /** In metres. */
  private static final double NEAR = 100_000;

  /** A level backdrop is divided too, since another map projection bends it. */
  private static final int LEVEL_STEPS = 8;

  private static final Surface BARE =
      Surface.PLAIN.withMaterial(Material.DEFAULT.withColor(0.66, 0.69, 0.58));

  private GroundMesh() {}

  /** The terrain around a site's shapes, as far as it has heights. Later backdrops lie on top. */
  public static Mesh around(Site site, Terrain terrain, List<Backdrop> backdrops) {
    List<Vec3> corners = terrain.heights().corners();
    Bounds shapes = site.bounds().orElseGet(() -> Bounds.of(corners));
    double margin = Math.max(MARGIN, Math.max(shapes.size().x(), shapes.size().z()) / 4);
    Envelope area = planOf(List.of(shapes.min(), shapes.max()));
    Envelope traced = area.copy();
    traced.expandBy(PICTURED_MARGIN);
    area.expandBy(margin);
    backdrops.forEach(
        it -> area.expandToInclude(planOf(it.raster().corners()).intersection(traced)));

    // Far corners of a large raster say nothing of its borders in this map projection.
    boolean isSmall = corners.stream().allMatch(it -> it.distanceTo(shapes.center()) < NEAR);
    Envelope within = isSmall ? area.intersection(planOf(corners)) : area;
    if (!(within.getArea() > 0)) {
      return Mesh.EMPTY;
    }
    double cell = Math.min(Relief.CELL, terrain.heights().cellSizeAt(shapes.center()));
    double step = Math.max(cell, Math.sqrt(within.getArea() / MOST_CELLS));
    Mesh rest =
        grid(
            (int) Math.ceil(within.getWidth() / step),
            (int) Math.ceil(within.getHeight() / step),
            share -> {
              Vec3 point =
                  new Vec3(
                      within.getMinX() + share.x() * within.getWidth(),
                      0,
                      within.getMinY() + share.y() * within.getHeight());
              return terrain.isKnownAt(point) ? sunk(point, terrain, step) : Optional.empty();
            });
    rest = smoothed(rest);
    List<Mesh> parts = new ArrayList<>();
    for (int index = backdrops.size() - 1; index >= 0; index--) {
      rest = takeCovered(rest, backdrops.get(index), parts);
    }
    parts.add(rest);
    return Mesh.concat(parts);
  }

  /** A backdrop without a terrain. The higher its rank, the lower it lies. */
  public static Mesh level(Backdrop backdrop, int rank) {
    double height = -CLEARANCE * (rank + 1);
    Mesh mesh =
        grid(
            LEVEL_STEPS,
            LEVEL_STEPS,
            share ->
                Optional.of(backdrop.raster().worldAt(share).with(Axis.Y, height))
                    .filter(Vec3::isFinite));
    return covered(
        mesh.mapFaces(face -> mesh.normal(face).y() < 0 ? face.reversed() : face), backdrop);
  }

  private static Envelope planOf(List<Vec3> points) {
    Envelope plan = new Envelope();
    points.forEach(point -> plan.expandToInclude(point.x(), point.z()));
    return plan;
  }

  /**
   * Straight faces cut through curved ground: a street's sink into a crest, and ours rise out of a
   * hollow. The point goes down by both.
   */
  private static Optional<Vec3> sunk(Vec3 point, Terrain terrain, double step) {
    double height = terrain.heightAt(point);
    double crest = 0;
    double hollow = 0;
    for (Vec3 way : List.of(Vec3.UNIT_X, Vec3.UNIT_Z, new Vec3(1, 0, 1), new Vec3(1, 0, -1))) {
      crest = Math.max(crest, -bulge(point, way.times(Relief.CELL / 2), terrain));
      hollow = Math.max(hollow, bulge(point, way.times(step / 2), terrain));
    }
    return Optional.of(point.with(Axis.Y, height - crest - hollow - CLEARANCE));
  }

  /** How far the middle of a chord lies above the ground; 0 where an end has no height. */
  private static double bulge(Vec3 middle, Vec3 half, Terrain terrain) {
    Vec3 start = middle.minus(half);
    Vec3 end = middle.plus(half);
    return terrain.isKnownAt(start) && terrain.isKnownAt(end)
        ? (terrain.heightAt(start) + terrain.heightAt(end)) / 2 - terrain.heightAt(middle)
        : 0;
  }

  /** Two triangles for each cell whose corners all have a point. Shares run from 0 to 1. */
  private static Mesh grid(int columns, int rows, Function<Vec2, Optional<Vec3>> pointAt) {
    MeshBuilder mesh = new MeshBuilder();
    int[][] vertices = new int[rows + 1][columns + 1];
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        Vec2 share = new Vec2(column / (double) columns, row / (double) rows);
        vertices[row][column] = pointAt.apply(share).map(mesh::addVertex).orElse(-1);
        if (row > 0 && column > 0) {
          int first = vertices[row - 1][column - 1];
          int second = vertices[row][column - 1];
          int third = vertices[row][column];
          int fourth = vertices[row - 1][column];
          if (IntStream.of(first, second, third, fourth).allMatch(vertex -> vertex >= 0)) {
            mesh.addFace(Face.of(first, second, third).withSurface(BARE));
            mesh.addFace(Face.of(first, third, fourth).withSurface(BARE));
          }
        }
      }
    }
    return mesh.build();
  }

  private static Mesh smoothed(Mesh mesh) {
    Vec3[] sums = new Vec3[mesh.positions().size()];
    Arrays.fill(sums, Vec3.ZERO);
    for (Face face : mesh.faces()) {
      Vec3 area = mesh.areaVector(face);
      face.outline().forEach(it -> sums[it.vertex()] = sums[it.vertex()].plus(area));
    }
    return mesh.mapCorners(corner -> corner.withNormal(sums[corner.vertex()].normalized()));
  }

  /** Adds the part under a backdrop to the parts, and gives what is left. */
  private static Mesh takeCovered(Mesh mesh, Backdrop backdrop, List<Mesh> parts) {
    List<ToDoubleFunction<Vec2>> borders =
        List.of(uv -> -uv.x(), uv -> uv.x() - 1, uv -> -uv.y(), uv -> uv.y() - 1);
    List<Mesh> left = new ArrayList<>();
    Mesh inside = withUvs(mesh, backdrop);
    for (ToDoubleFunction<Vec2> beyond : borders) {
      MeshCut cut =
          MeshCut.byHeights(inside, corner -> beyond.applyAsDouble(corner.uvs().get(0)), 0);
      left.add(cut.open(HalfSpace.ABOVE));
      inside = cut.open(HalfSpace.BELOW);
    }
    parts.add(inside.mapFaces(face -> face.withSurface(backdrop.surface())));
    return Mesh.concat(left).mapCorners(corner -> corner.withUvs(Uvs.NONE));
  }

  private static Mesh covered(Mesh mesh, Backdrop backdrop) {
    return withUvs(mesh, backdrop).mapFaces(face -> face.withSurface(backdrop.surface()));
  }

  private static Mesh withUvs(Mesh mesh, Backdrop backdrop) {
    List<Uvs> uvs = mesh.positions().stream().map(it -> Uvs.of(backdrop.uvAt(it))).toList();
    return mesh.mapCorners(corner -> corner.withUvs(uvs.get(corner.vertex())));
  }
}
