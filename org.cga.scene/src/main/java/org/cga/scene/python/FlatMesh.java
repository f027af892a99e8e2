package org.cga.scene.python;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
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
  /** The faces of a mesh, over its own vertices. */
  private static final class Faces {
    final int[] indices;
    final int[] sizes;

    Faces(Mesh mesh, boolean triangulates) {
      IntStream.Builder allIndices = IntStream.builder();
      IntStream.Builder allSizes = IntStream.builder();
      for (Face face : mesh.faces()) {
        List<Corner> corners = face.corners();
        if (triangulates || !face.holes().isEmpty()) {
          int[] triangles = Triangulator.indices(mesh, face);
          IntStream.of(triangles).forEach(corner -> allIndices.add(corners.get(corner).vertex()));
          IntStream.range(0, triangles.length / 3).forEach(any -> allSizes.add(3));
        } else {
          corners.forEach(corner -> allIndices.add(corner.vertex()));
          allSizes.add(corners.size());
        }
      }
      indices = allIndices.build().toArray();
      sizes = allSizes.build().toArray();
    }
  }

  private final double[] vertices;
  private final int[] indices;
  private final int[] faceSizes;
  private int vertexCount;
  private int indexCount;
  private int faceCount;

  /** Leaves mostly share their meshes, so each of those is taken apart only once. */
  public FlatMesh(Model model, boolean triangulates) {
    List<ShapeNode> leaves = model.leaves();
    IdentityHashMap<Mesh, Faces> known = new IdentityHashMap<>();
    Faces[] ofLeaf = new Faces[leaves.size()];
    long[] totals = new long[3];
    for (int leaf = 0; leaf < ofLeaf.length; leaf++) {
      Mesh mesh = leaves.get(leaf).mesh();
      ofLeaf[leaf] = known.computeIfAbsent(mesh, it -> new Faces(it, triangulates));
      totals[0] += 3L * mesh.positions().size();
      totals[1] += ofLeaf[leaf].indices.length;
      totals[2] += ofLeaf[leaf].sizes.length;
    }
    vertices = new double[Math.toIntExact(totals[0])];
    indices = new int[Math.toIntExact(totals[1])];
    faceSizes = new int[Math.toIntExact(totals[2])];
    for (int leaf = 0; leaf < ofLeaf.length; leaf++) {
      add(leaves.get(leaf), ofLeaf[leaf], model.origin());
    }
  }

  private void add(ShapeNode leaf, Faces faces, Vec3 origin) {
    for (int index : faces.indices) {
      indices[indexCount++] = vertexCount + index;
    }
    System.arraycopy(faces.sizes, 0, faceSizes, faceCount, faces.sizes.length);
    faceCount += faces.sizes.length;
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
    return indices;
  }

  /** The number of corners of each face. */
  public int[] faceSizes() {
    return faceSizes;
  }
}
