package org.cga.scene.analysis.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.material.TextureLayer;

/**
 * All faces of a scene as triangles, measured from an origin near them. Immutable. A face belongs
 * to a model, by its index, or to the ground.
 */
public final class Surfaces {
  /** The owner of the terrain, or of the level ground. */
  public static final int GROUND = -1;

  private static final int MOST_TRIANGLES = 20_000_000;

  /** A face is dropped if a corner lies farther off, in metres, as the renderer drops it. */
  private static final double FARTHEST = 1e12;

  private final Vec3 origin;
  private final TriangleTree tree;

  /** For each face its first triangle, and then their count. */
  private final int[] starts;

  private final int[] owners;
  private final BitSet plants;

  private Surfaces(Builder builder) {
    origin = builder.origin;
    starts = builder.starts.add(builder.corners.points() / 3).build().toArray();
    owners = builder.owners.build().toArray();
    plants = builder.plants;
    tree = new TriangleTree(builder.corners.toArray(), builder.checkIn);
  }

  /** The world position from which all is measured. */
  public Vec3 origin() {
    return origin;
  }

  public Tracer newTracer() {
    return new Tracer(tree);
  }

  public int ownerOfTriangle(int triangle) {
    int found = Arrays.binarySearch(starts, triangle);
    return owners[found >= 0 ? found : -found - 2];
  }

  int faceCount() {
    return owners.length;
  }

  int ownerOf(int face) {
    return owners[face];
  }

  boolean isPlant(int face) {
    return plants.get(face);
  }

  List<List<Vec3>> trianglesOf(int face) {
    List<List<Vec3>> triangles = new ArrayList<>(starts[face + 1] - starts[face]);
    for (int corner = 3 * starts[face]; corner < 3 * starts[face + 1]; corner += 3) {
      triangles.add(
          List.of(
              Floats.pointOf(tree.corners, corner),
              Floats.pointOf(tree.corners, corner + 1),
              Floats.pointOf(tree.corners, corner + 2)));
    }
    return triangles;
  }

  /** Collects faces. */
  static final class Builder {
    private final Vec3 origin;
    private final Runnable checkIn;
    private final Floats corners = new Floats();
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder owners = IntStream.builder();
    private final BitSet plants = new BitSet();
    private int faceCount;

    /** {@code checkIn} may throw to cancel. */
    Builder(Vec3 origin, Runnable checkIn) {
      this.origin = origin;
      this.checkIn = checkIn;
    }

    /** Adds the leaves, and gives the boxes round them, measured from the origin. */
    List<Bounds> add(int owner, Model model) {
      List<Bounds> boxes = new ArrayList<>();
      for (ShapeNode leaf : model.leaves()) {
        checkIn.run();
        if (!leaf.mesh().faces().isEmpty()) {
          Mesh mesh = leaf.mesh().transformed(leaf.transform().moved(model.origin().minus(origin)));
          Bounds box = mesh.bounds();
          if (box.min().length() < FARTHEST && box.max().length() < FARTHEST) {
            int first = faceCount;
            add(owner, mesh);
            plants.set(first, faceCount, isPlant(leaf));
            boxes.add(box);
          }
        }
      }
      return boxes;
    }

    /** Foliage is drawn as faces that an opacity map cuts out; a window has one at most. */
    private static boolean isPlant(ShapeNode leaf) {
      return leaf.mesh().faces().stream()
          .filter(face -> !leaf.materialOf(face).get(TextureLayer.OPACITY).path().isEmpty())
          .skip(1)
          .findAny()
          .isPresent();
    }

    /** The mesh is measured from the origin. */
    void add(int owner, Mesh mesh) {
      for (Face face : mesh.faces()) {
        int[] indices = mesh.area(face) > 0 ? Triangulator.indices(mesh, face) : new int[0];
        if (indices.length > 0) {
          starts.add(corners.points() / 3);
          owners.add(owner);
          faceCount++;
          List<Vec3> points = mesh.positionsOf(face.corners());
          for (int index : indices) {
            corners.add(points.get(index));
          }
        }
      }
      if (corners.points() / 3 > MOST_TRIANGLES) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "the models have more than %,d triangles, which is too many to analyse",
                MOST_TRIANGLES));
      }
    }

    /** There must be a face. */
    Surfaces build() {
      return new Surfaces(this);
    }
  }
}
