package org.cga.runtime.geometry.primitive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Flat primitives lie in the plane y = 0 and face up; solids stand on it. Round ones have a
 * diameter of one around the y axis; solids start at positive z, and the disk at negative z. All
 * have the first UV set.
 */
public final class Primitives {
  /** Neighbouring faces are shaded as one surface if more than this many make a full turn. */
  private static final int MOST_HARD_SIDES = 12;

  private static final List<Vec2> WHOLE_TEXTURE =
      List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1));

  private final MeshBuilder builder = new MeshBuilder();
  private final int sides;

  private Primitives(int sides) {
    this.sides = sides;
  }

  public static Mesh quad() {
    MeshBuilder builder = new MeshBuilder();
    Stream.of(Vec3.UNIT_Z, new Vec3(1, 0, 1), Vec3.UNIT_X, Vec3.ZERO).forEach(builder::addVertex);
    builder.addFace(texturedQuad(0, 1, 2, 3));
    return builder.build();
  }

  /** The faces are bottom, top, front, right, back and left, as in CityEngine. */
  public static Mesh cube() {
    MeshBuilder builder = new MeshBuilder();
    for (int y = 0; y <= 1; y++) {
      Stream.of(new Vec3(0, y, 0), new Vec3(1, y, 0), new Vec3(1, y, 1), new Vec3(0, y, 1))
          .forEach(builder::addVertex);
    }
    builder.addFace(texturedQuad(0, 1, 2, 3));
    builder.addFace(texturedQuad(7, 6, 5, 4));
    builder.addFace(texturedQuad(3, 2, 6, 7));
    builder.addFace(texturedQuad(2, 1, 5, 6));
    builder.addFace(texturedQuad(1, 0, 4, 5));
    builder.addFace(texturedQuad(0, 3, 7, 4));
    return builder.build();
  }

  public static Mesh disk(int sides) {
    Primitives disk = new Primitives(sides);
    disk.builder.addFace(disk.lid(disk.ring(-0.5, 0), true));
    return disk.builder.build();
  }

  /** The faces are bottom, top, and then the sides. */
  public static Mesh cylinder(int sides) {
    Primitives cylinder = new Primitives(sides);
    Ring bottom = cylinder.ring(0.5, 0);
    Ring top = cylinder.ring(0.5, 1);
    cylinder.builder.addFace(cylinder.lid(bottom, false));
    cylinder.builder.addFace(cylinder.lid(top, true));
    cylinder.addBand(new Level(bottom, 0, 0), new Level(top, 1, 0));
    return cylinder.builder.build();
  }

  /** All sides meet at the middle of the texture's upper edge. */
  public static Mesh cone(int sides) {
    Primitives cone = new Primitives(sides);
    Ring bottom = cone.ring(0.5, 0);
    Ring apex = cone.ring(0, 1);
    cone.builder.addFace(cone.lid(bottom, false));
    double rise = Angles.atan2(0.5, 1);
    cone.addBand(new Level(bottom, 0, rise), new Level(apex, 1, rise));
    Uvs atApex = Uvs.of(new Vec2(0.5, 1));
    return cone.builder
        .build()
        .mapCorners(corner -> corner.vertex() == apex.first ? corner.withUvs(atApex) : corner);
  }

  /** So many bands of faces from pole to pole, starting at the bottom. */
  public static Mesh sphere(int sides, int divisions) {
    Primitives sphere = new Primitives(sides);
    Level lower = sphere.latitude(0);
    for (int band = 1; band <= divisions; band++) {
      Level upper = sphere.latitude((double) band / divisions);
      sphere.addBand(lower, upper);
      lower = upper;
    }
    return sphere.builder.build();
  }

  /** The vertices of one circle, which are a single one if it has no radius. */
  private record Ring(int first, int count) {
    int vertex(int step) {
      return first + step % count;
    }
  }

  /** A ring with its v coordinate, and the angle by which its normals rise. */
  private record Level(Ring ring, double v, double rise) {}

  private static Face texturedQuad(int... vertices) {
    List<Corner> corners = new ArrayList<>();
    for (int index = 0; index < vertices.length; index++) {
      corners.add(Corner.at(vertices[index]).withUvs(Uvs.of(WHOLE_TEXTURE.get(index))));
    }
    return new Face(corners, List.of(), Surface.PLAIN);
  }

  private Level latitude(double v) {
    double angle = 180 * v - 90;
    return new Level(ring(Angles.cosine(angle) / 2, (Angles.sine(angle) + 1) / 2), v, angle);
  }

  private Vec3 outwards(double step) {
    double angle = 360 * step / sides;
    return new Vec3(Angles.sine(angle), 0, Angles.cosine(angle));
  }

  private Ring ring(double radius, double y) {
    int count = radius == 0 ? 1 : sides;
    int last = 0;
    for (int step = 0; step < count; step++) {
      last = builder.addVertex(outwards(step).times(radius).with(Axis.Y, y));
    }
    return new Ring(last - count + 1, count);
  }

  private Face lid(Ring ring, boolean facesUp) {
    List<Corner> corners = new ArrayList<>();
    for (int step = 0; step < sides; step++) {
      int vertex = ring.vertex(facesUp ? step : sides - step);
      Vec3 position = builder.position(vertex);
      Vec2 uv = new Vec2(0.5 + position.x(), 0.5 + (facesUp ? -position.z() : position.z()));
      corners.add(Corner.at(vertex).withUvs(Uvs.of(uv)));
    }
    return new Face(corners, List.of(), Surface.PLAIN);
  }

  private void addBand(Level lower, Level upper) {
    for (int step = 0; step < sides; step++) {
      List<Corner> corners = new ArrayList<>(cornersOn(lower, step, step + 1));
      corners.addAll(cornersOn(upper, step + 1, step));
      builder.addFace(new Face(corners, List.of(), Surface.PLAIN));
    }
  }

  private List<Corner> cornersOn(Level level, int from, int to) {
    return level.ring.count == 1
        ? List.of(corner(level, (from + to) / 2.0))
        : List.of(corner(level, from), corner(level, to));
  }

  private Corner corner(Level level, double step) {
    Vec3 normal =
        outwards(step).times(Angles.cosine(level.rise)).with(Axis.Y, Angles.sine(level.rise));
    return new Corner(
        level.ring.vertex((int) step),
        Uvs.of(new Vec2(step / sides, level.v)),
        sides > MOST_HARD_SIDES ? normal : Vec3.ZERO,
        Tags.NONE);
  }
}
