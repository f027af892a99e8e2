package org.cga.runtime.geometry.uv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.triangulation.Triangulator;

/** Bends a model over a surface as if it were a texture: one copy on each tile of a UV set. */
public final class UvMapper {
  private static final int NEWTON_STEPS = 12;

  private final Mesh surface;
  private final int set;
  private final IntFunction<Vec3> upAt;
  private final List<Patch> patches = new ArrayList<>();

  /** A triangle, or a quad that is convex in texture space, and the tiles that it reaches into. */
  private record Patch(Face face, List<Vec2> uvs, UvRange columns, UvRange rows) {}

  /**
   * Only the triangles and quads of the surface count.
   *
   * @param upAt for each of its vertices, where a height of one leads
   */
  public UvMapper(Mesh surface, int set, IntFunction<Vec3> upAt) {
    this.surface = surface;
    this.set = set;
    this.upAt = upAt;
    for (Face face : surface.faces()) {
      if (face.corners().size() <= 4 && !addIfConvex(face)) {
        Triangulator.triangles(surface, face).forEach(this::addIfConvex);
      }
    }
  }

  /** How many copies of the model, whole or in part, are made. */
  public double copyCount() {
    return patches.stream().mapToDouble(patch -> patch.columns.span() * patch.rows.span()).sum();
  }

  /**
   * The bent model, without normals of its own.
   *
   * @param model with x from 0 to 1 for u, z from 1 to 0 for v, and y as the height
   */
  public Mesh map(Mesh model) {
    Mesh plain = model.mapCorners(corner -> corner.withNormal(Vec3.ZERO));
    MeshBuilder builder = new MeshBuilder();
    for (Patch patch : patches) {
      for (int row = 0; row < patch.rows.span(); row++) {
        for (int column = 0; column < patch.columns.span(); column++) {
          Vec2 tile = new Vec2(patch.columns.min() + column, patch.rows.min() + row);
          builder.append(copyOn(patch, tile, plain));
        }
      }
    }
    return VertexPool.welded(builder.build(), Tolerances.SAME_POINT);
  }

  private boolean addIfConvex(Face face) {
    List<Vec2> uvs = face.outline().stream().map(corner -> corner.uvs().get(set)).toList();
    double area = Polygon.signedArea(uvs);
    for (int index = 0; index < uvs.size(); index++) {
      Vec2 middle = uvs.get((index + 1) % uvs.size());
      Vec2 leaving = uvs.get((index + 2) % uvs.size()).minus(middle);
      if (middle.minus(uvs.get(index)).cross(leaving) * area
          <= Tolerances.NEGLIGIBLE_SHARE * area * area) {
        return false;
      }
    }
    patches.add(new Patch(face, uvs, tilesOf(face, UvAxis.U), tilesOf(face, UvAxis.V)));
    return true;
  }

  private UvRange tilesOf(Face face, UvAxis axis) {
    UvRange range = UvRange.of(List.of(face), set, axis);
    return new UvRange(
        Math.floor(range.min() + Tolerances.NEGLIGIBLE_SHARE),
        Math.ceil(range.max() - Tolerances.NEGLIGIBLE_SHARE));
  }

  private Mesh copyOn(Patch patch, Vec2 tile, Mesh model) {
    List<Vec2> outline = patch.uvs.stream().map(uv -> uv.minus(tile)).toList();
    double winding = Math.signum(Polygon.signedArea(outline));
    Mesh piece = model;
    for (int index = 0; index < outline.size(); index++) {
      Vec3 start = inModel(outline.get(index));
      Vec3 edge = inModel(outline.get((index + 1) % outline.size())).minus(start);
      Plane wall = Plane.through(start, edge.cross(Vec3.UNIT_Y).times(winding));
      piece = MeshCut.byPlane(piece, wall, Tolerances.NEGLIGIBLE_SHARE).open(HalfSpace.BELOW);
    }
    List<Vec3> bent = piece.positions().stream().map(at -> bend(patch.face, outline, at)).toList();
    Vec3 up = upAt.apply(patch.face.outline().get(0).vertex());
    boolean mirrors = winding * surface.normal(patch.face).dot(up) < 0;
    return mirrors ? piece.withPositions(bent).mapFaces(Face::reversed) : piece.withPositions(bent);
  }

  private static Vec3 inModel(Vec2 uv) {
    return new Vec3(uv.x(), 0, 1 - uv.y());
  }

  private Vec3 bend(Face face, List<Vec2> outline, Vec3 inModel) {
    double[] weights = weights(outline, new Vec2(inModel.x(), 1 - inModel.z()));
    Vec3 base = Vec3.ZERO;
    Vec3 up = Vec3.ZERO;
    for (int index = 0; index < weights.length; index++) {
      Corner corner = face.outline().get(index);
      base = base.plus(surface.position(corner).times(weights[index]));
      up = up.plus(upAt.apply(corner.vertex()).times(weights[index]));
    }
    return base.plus(up.times(inModel.y()));
  }

  /** The weights of the corners at a point: barycentric in a triangle, bilinear in a quad. */
  private static double[] weights(List<Vec2> corners, Vec2 point) {
    Vec2 first = corners.get(1).minus(corners.get(0));
    Vec2 last = corners.get(corners.size() - 1).minus(corners.get(0));
    Vec2 target = point.minus(corners.get(0));
    if (corners.size() == 3) {
      Vec2 shares = solve(first, last, target);
      return new double[] {1 - shares.x() - shares.y(), shares.x(), shares.y()};
    }
    Vec2 twist = corners.get(2).minus(corners.get(1)).minus(last);
    double along = 0.5;
    double across = 0.5;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Vec2 reached = first.times(along).plus(last.times(across)).plus(twist.times(along * across));
      Vec2 change =
          solve(
              first.plus(twist.times(across)),
              last.plus(twist.times(along)),
              target.minus(reached));
      along = Math.max(0, Math.min(1, along + change.x()));
      across = Math.max(0, Math.min(1, across + change.y()));
    }
    return new double[] {
      (1 - along) * (1 - across), along * (1 - across), along * across, (1 - along) * across
    };
  }

  /** The multiples of two directions that add up to the target. */
  private static Vec2 solve(Vec2 one, Vec2 other, Vec2 target) {
    return new Vec2(target.cross(other), one.cross(target)).times(1 / one.cross(other));
  }
}
