package org.cga.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.material.Material;

/** Collects faces by look. */
final class BatchBuilder {
  /** A batch is closed at this size, so that no array grows huge. */
  private static final int MOST_VERTICES = 1 << 18;

  private final Map<ShaderMaterial, Open> open = new LinkedHashMap<>();
  private final List<Batch> closed = new ArrayList<>();

  /** Adds the faces of a mesh, given the finish of each material on the layers that a face has. */
  void add(Mesh mesh, BiFunction<Material, Integer, BatchMaterial> finishes, int ruleColor) {
    Material material = null;
    int layers = 0;
    BatchMaterial finish = null;
    Open batch = null;
    for (Face face : mesh.faces()) {
      if (face.outline().isEmpty()) {
        continue;
      }
      if (!face.surface().material().equals(material) || ShaderMaterials.layersOf(face) != layers) {
        material = face.surface().material();
        layers = ShaderMaterials.layersOf(face);
        finish = finishes.apply(material, layers);
        batch = batchFor(finish.look());
      }
      batch.addIndices(face, Triangulator.indices(mesh, face));
      batch.addVertices(mesh, face, finish, ruleColor);
    }
  }

  private Open batchFor(ShaderMaterial look) {
    Open batch = open.computeIfAbsent(look, Open::new);
    if (batch.vertexCount < MOST_VERTICES) {
      return batch;
    }
    closed.add(open.remove(look).close());
    return batchFor(look);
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
    private final Vec2[] repeats;
    private int vertexCount;

    Open(ShaderMaterial look) {
      this.look = look;
      this.repeats = new Vec2[look.maps().size()];
    }

    void addIndices(Face face, int[] cornerIndices) {
      for (int corner : cornerIndices) {
        triangles.add(vertexCount + corner);
      }
      for (List<Corner> ring : face.rings()) {
        for (int index = 0; index < ring.size(); index++) {
          edges.add(vertexCount + index);
          edges.add(vertexCount + (index + 1) % ring.size());
        }
        vertexCount += ring.size();
      }
    }

    void addVertices(Mesh mesh, Face face, BatchMaterial finish, int ruleColor) {
      FaceMeasure measure = FaceMeasure.of(mesh, face);
      Uvs first = face.outline().get(0).uvs();
      // Whole repeats are taken off, since single precision would blur coordinates in the millions.
      for (int map = 0; map < repeats.length; map++) {
        Vec2 uv = finish.placements().get(map).onImage(first);
        repeats[map] = new Vec2(Math.floor(uv.x()), Math.floor(uv.y()));
      }
      List<Corner> corners = face.corners();
      for (int index = 0; index < corners.size(); index++) {
        Corner corner = corners.get(index);
        vertices.addFloats(mesh.position(corner));
        vertices.addFloat(measure.width());
        vertices.addDirection(corner.hasNormal() ? corner.normal() : measure.normal());
        vertices.add(finish.color());
        vertices.add(ruleColor);
        for (int map = 0; map < repeats.length; map++) {
          Vec2 uv = finish.placements().get(map).onImage(corner.uvs()).minus(repeats[map]);
          vertices.addFloat(uv.x());
          vertices.addFloat(uv.y());
        }
      }
    }

    Batch close() {
      return new Batch(look, vertices.toArray(), triangles.toArray(), edges.toArray());
    }
  }
}
