package org.cga.scene.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;

/**
 * The leaves of a model for three arrays, in world coordinates. No vertices are merged, and no
 * faces left out. A face with holes becomes triangles.
 */
public final class FlatMesh {
  /** A smaller mesh is taken apart sooner than it is looked up. */
  private static final int LEAST_FACES_TO_REMEMBER = 6;

  private final IdentityHashMap<Mesh, FirstUse> firstUses = new IdentityHashMap<>();
  private final boolean triangulates;
  private final Model model;
  private final Numbers indices;
  private final Numbers faceSizes;
  private int vertexCount;

  /** Where the faces of a mesh stand already, for other leaves that are instances of it. */
  private record FirstUse(int vertex, int firstIndex, int endIndex, int firstFace, int endFace) {}

  private static final class Numbers {
    private int[] array;
    private int count;

    Numbers(long expected) {
      array = new int[Math.toIntExact(expected)];
    }

    void add(int number) {
      reserve(1);
      array[count++] = number;
    }

    void repeat(int start, int end, int shift) {
      reserve(end - start);
      System.arraycopy(array, start, array, count, end - start);
      int last = count + end - start;
      for (int index = count; index < last; index++) {
        array[index] += shift;
      }
      count = last;
    }

    private void reserve(int more) {
      if (more > array.length - count) {
        array = Arrays.copyOf(array, Math.toIntExact(2L * count + more));
      }
    }
  }

  public FlatMesh(Model model, boolean triangulates) {
    this.model = model;
    this.triangulates = triangulates;
    // Nearly every step to a leaf's corners misses the cache. In short loops, those waits overlap.
    Mesh[] meshes = new Mesh[model.leaves().size()];
    Arrays.setAll(meshes, leaf -> model.leaves().get(leaf).mesh());
    long faces = 0;
    long corners = 0;
    for (Mesh mesh : meshes) {
      int count = mesh.faces().size();
      faces += count;
      corners += count == 1 ? mesh.faces().get(0).outline().size() : 4L * count;
    }
    indices = new Numbers(corners);
    faceSizes = new Numbers(faces);
    for (Mesh mesh : meshes) {
      addFaces(mesh);
      vertexCount = Math.addExact(vertexCount, mesh.positions().size());
    }
  }

  /** How many vertices, corners and faces there are. */
  public int[] counts() {
    return new int[] {vertexCount, indices.count, faceSizes.count};
  }

  /**
   * Fills memory of the caller's, and keeps none of it.
   *
   * @param vertices takes the x, y and z of each vertex, as doubles
   * @param corners takes the vertex at each corner, face after face, as ints
   * @param faces takes the number of corners of each face, as ints
   */
  public void copyTo(ByteBuffer vertices, ByteBuffer corners, ByteBuffer faces) {
    DoubleBuffer coordinates = vertices.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    double[] row = new double[0];
    for (ShapeNode leaf : model.leaves()) {
      List<Vec3> positions = leaf.mesh().positions();
      row = row.length < 3 * positions.size() ? new double[3 * positions.size()] : row;
      place(positions, leaf.transform().moved(model.origin()), row);
      coordinates.put(row, 0, 3 * positions.size());
    }
    corners.order(ByteOrder.nativeOrder()).asIntBuffer().put(indices.array, 0, indices.count);
    faces.order(ByteOrder.nativeOrder()).asIntBuffer().put(faceSizes.array, 0, faceSizes.count);
  }

  private static void place(List<Vec3> positions, Transform toWorld, double[] row) {
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      Vec3 point = toWorld.applyToPoint(positions.get(vertex));
      row[3 * vertex] = point.x();
      row[3 * vertex + 1] = point.y();
      row[3 * vertex + 2] = point.z();
    }
  }

  private void addFaces(Mesh mesh) {
    boolean isLarge = mesh.faces().size() >= LEAST_FACES_TO_REMEMBER;
    FirstUse first = isLarge ? firstUses.get(mesh) : null;
    if (first != null) {
      indices.repeat(first.firstIndex, first.endIndex, vertexCount - first.vertex);
      faceSizes.repeat(first.firstFace, first.endFace, 0);
      return;
    }
    int firstIndex = indices.count;
    int firstFace = faceSizes.count;
    takeApart(mesh);
    if (isLarge) {
      firstUses.put(
          mesh, new FirstUse(vertexCount, firstIndex, indices.count, firstFace, faceSizes.count));
    }
  }

  private void takeApart(Mesh mesh) {
    for (int index = 0; index < mesh.faces().size(); index++) {
      Face face = mesh.faces().get(index);
      List<Corner> corners = face.corners();
      if (triangulates || !face.holes().isEmpty()) {
        int[] triangles = Triangulator.indices(mesh, face);
        for (int corner : triangles) {
          indices.add(vertexCount + corners.get(corner).vertex());
        }
        for (int first = 0; first < triangles.length; first += 3) {
          faceSizes.add(3);
        }
      } else {
        for (int corner = 0; corner < corners.size(); corner++) {
          indices.add(vertexCount + corners.get(corner).vertex());
        }
        faceSizes.add(corners.size());
      }
    }
  }
}
