package org.cga.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.material.Material;

/** Collects faces by look. */
final class BatchBuilder {
  /** A batch is closed at this size, so that no array grows huge. */
  private static final int MOST_VERTICES = 1 << 18;

  private final Map<ShaderMaterial, Open> open = new LinkedHashMap<>();
  private final List<Batch> closed = new ArrayList<>();
  private ShaderMaterial lastLook;
  private Open lastBatch;

  /** The finish of a face's own material, on the layers that the face has. */
  interface Finishes {
    BatchMaterial of(Material own, int layers);
  }

  /**
   * Adds the faces of a mesh.
   *
   * @param transform has placed its vertices, and is yet to turn its normals
   */
  void add(Mesh mesh, Transform transform, Finishes finishes, int ruleColor) {
    Material material = null;
    int layers = 0;
    BatchMaterial finish = null;
    Open batch = null;
    List<Face> faces = mesh.faces();
    for (int index = 0; index < faces.size(); index++) {
      Face face = faces.get(index);
      if (face.outline().isEmpty()) {
        continue;
      }
      if (!face.surface().material().equals(material) || ShaderMaterials.layersOf(face) != layers) {
        material = face.surface().material();
        layers = ShaderMaterials.layersOf(face);
        finish = finishes.of(material, layers);
        batch = batchFor(finish.look());
      }
      batch.addIndices(face, Triangulator.indices(mesh, face));
      batch.addVertices(mesh, transform, face, finish, ruleColor);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A look is slow to hash, and mostly the last one.
  private Open batchFor(ShaderMaterial look) {
    if (look != lastLook || lastBatch.vertexCount >= MOST_VERTICES) {
      lastBatch = batchWithRoom(look);
      lastLook = look;
    }
    return lastBatch;
  }

  private Open batchWithRoom(ShaderMaterial look) {
    Open batch = open.computeIfAbsent(look, Open::new);
    if (batch.vertexCount < MOST_VERTICES) {
      return batch;
    }
    closed.add(open.remove(look).close());
    return batchWithRoom(look);
  }

  List<Batch> build() {
    open.values().forEach(batch -> closed.add(batch.close()));
    open.clear();
    return List.copyOf(closed);
  }

  private static final class Open {
    private final ShaderMaterial look;
    private final WordBuffer vertices = new WordBuffer();
    private final WordBuffer triangles = new WordBuffer();
    private final WordBuffer edges = new WordBuffer();
    private final double[] repeats;
    private int vertexCount;

    Open(ShaderMaterial look) {
      this.look = look;
      this.repeats = new double[2 * look.maps().size()];
    }

    void addIndices(Face face, int[] cornerIndices) {
      for (int corner : cornerIndices) {
        triangles.add(vertexCount + corner);
      }
      addEdges(face.outline().size());
      for (int hole = 0; hole < face.holes().size(); hole++) {
        addEdges(face.holes().get(hole).size());
      }
    }

    private void addEdges(int ringSize) {
      for (int index = 0; index < ringSize; index++) {
        edges.add(vertexCount + index);
        edges.add(index + 1 == ringSize ? vertexCount : vertexCount + index + 1);
      }
      vertexCount += ringSize;
    }

    void addVertices(
        Mesh mesh, Transform transform, Face face, BatchMaterial finish, int ruleColor) {
      FaceMeasure measure = FaceMeasure.of(mesh, face);
      List<Corner> corners = face.corners();
      for (int index = 0; index < corners.size(); index++) {
        Corner corner = corners.get(index);
        vertices.addFloats(mesh.position(corner));
        vertices.addFloat(measure.width());
        addNormal(corner, transform, measure.normal());
        vertices.add(finish.color());
        vertices.add(ruleColor);
        addUvs(corner.uvs(), finish.placements(), index == 0);
      }
    }

    private void addNormal(Corner corner, Transform transform, Vec3 ofFace) {
      if (corner.hasNormal()) {
        Vec3 normal = transform.applyToNormal(corner.normal());
        if (normal.dot(normal) > 0) {
          vertices.addDirection(normal);
          return;
        }
      }
      vertices.addDirection(ofFace);
    }

    /**
     * Whole repeats are taken off, since single precision would blur coordinates in the millions.
     */
    private void addUvs(Uvs uvs, List<BatchMaterial.MapPlacement> placements, boolean isFirst) {
      for (int map = 0; map < placements.size(); map++) {
        Vec2 uv = placements.get(map).onImage(uvs);
        if (isFirst) {
          repeats[2 * map] = Math.floor(uv.x());
          repeats[2 * map + 1] = Math.floor(uv.y());
        }
        vertices.addFloat(uv.x() - repeats[2 * map]);
        vertices.addFloat(uv.y() - repeats[2 * map + 1]);
      }
    }

    Batch close() {
      return new Batch(look, vertices.toArray(), triangles.toArray(), edges.toArray());
    }
  }
}
