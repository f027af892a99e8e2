package org.cga.scene.python;

import java.util.Arrays;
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
 * The leaves of a model in three arrays, in world coordinates. No vertices are merged, and no faces
 * left out. A face with holes becomes triangles.
 */
public final class FlatMesh {
  private final boolean triangulates;
  private final double[] vertices;
  private final Numbers indices;
  private final Numbers faceSizes;
  private int vertexCount;

  private static final class Numbers {
    private int[] array;
    private int count;

    Numbers(long expected) {
      array = new int[Math.toIntExact(expected)];
    }

    void add(int number) {
      if (count == array.length) {
        array = Arrays.copyOf(array, Math.toIntExact(2L * count + 1));
      }
      array[count++] = number;
    }

    int[] toArray() {
      return count == array.length ? array : Arrays.copyOf(array, count);
    }
  }

  public FlatMesh(Model model, boolean triangulates) {
    this.triangulates = triangulates;
    long allVertices = 0;
    long allFaces = 0;
    for (ShapeNode leaf : model.leaves()) {
      allVertices += leaf.mesh().positions().size();
      allFaces += leaf.mesh().faces().size();
    }
    vertices = new double[Math.toIntExact(3 * allVertices)];
    indices = new Numbers(4 * allFaces);
    faceSizes = new Numbers(allFaces);
    for (ShapeNode leaf : model.leaves()) {
      addFaces(leaf.mesh());
      addVertices(leaf, model.origin());
    }
  }

  private void addFaces(Mesh mesh) {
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

  private void addVertices(ShapeNode leaf, Vec3 origin) {
    Transform toWorld = leaf.transform().moved(origin);
    List<Vec3> positions = leaf.mesh().positions();
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      Vec3 point = toWorld.applyToPoint(positions.get(vertex));
      int start = 3 * vertexCount++;
      vertices[start] = point.x();
      vertices[start + 1] = point.y();
      vertices[start + 2] = point.z();
    }
  }

  /** The x, y and z of each vertex. Like the other two, the array is the caller's from now on. */
  public double[] vertices() {
    return vertices;
  }

  /** The vertex at each corner, face after face. */
  public int[] indices() {
    return indices.toArray();
  }

  /** The number of corners of each face. */
  public int[] faceSizes() {
    return faceSizes.toArray();
  }
}
