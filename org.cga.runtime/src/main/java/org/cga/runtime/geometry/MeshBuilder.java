package org.cga.runtime.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.supervision.Supervisor;

/** Collects vertices, faces, loose edges and loose points. Not thread-safe. */
public final class MeshBuilder {
  private static final int FEW_VERTICES = 256;

  private final List<Vec3> positions = new ArrayList<>();
  private final List<Tags> vertexTags = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private final List<LooseEdge> looseEdges = new ArrayList<>();
  private final List<Corner> loosePoints = new ArrayList<>();
  private final Map<Vec3, Integer> sharedVertices = new HashMap<>();

  /** Adds a vertex and returns its index. */
  public int addVertex(Vec3 position) {
    positions.add(position);
    Supervisor.checkInWithMesh(positions.size());
    return positions.size() - 1;
  }

  /** The vertex that this method made at exactly this position, added if there is none. */
  public int sharedVertex(Vec3 position) {
    // Adding zero makes negative zeros equal to positive ones.
    return sharedVertices.computeIfAbsent(position.plus(Vec3.ZERO), this::addVertex);
  }

  public Vec3 position(int vertex) {
    return positions.get(vertex);
  }

  /** Adds to the tags of a vertex. */
  public void tagVertex(int vertex, Tags tags) {
    if (tags.isEmpty()) {
      return;
    }
    while (vertexTags.size() <= vertex) {
      vertexTags.add(Tags.NONE);
    }
    vertexTags.set(vertex, vertexTags.get(vertex).plus(tags));
  }

  /** Adds a face whose corners name vertices of this builder. */
  public void addFace(Face face) {
    if (face.outline().size() < 3) {
      throw new IllegalArgumentException("a face needs at least three corners");
    }
    faces.add(face);
    Supervisor.checkInWithMesh(faces.size());
  }

  /** Adds a plain face on shared vertices. Its holes may run either way. */
  public void addPolygon(List<Vec3> outline, List<List<Vec3>> holes) {
    Vec3 front = Rings.areaVector(outline.size(), outline::get);
    List<List<Corner>> rings = new ArrayList<>();
    rings.add(sharedCorners(outline));
    for (List<Vec3> hole : holes) {
      List<Corner> ring = sharedCorners(hole);
      if (Rings.areaVector(hole.size(), hole::get).dot(front) > 0) {
        Collections.reverse(ring);
      }
      rings.add(ring);
    }
    addFace(Face.ofRings(rings, Surface.PLAIN));
  }

  private List<Corner> sharedCorners(List<Vec3> ring) {
    List<Corner> corners = new ArrayList<>();
    ring.forEach(position -> corners.add(Corner.at(sharedVertex(position))));
    return corners;
  }

  public void addLooseEdge(LooseEdge edge) {
    looseEdges.add(edge);
    Supervisor.checkInWithMesh(looseEdges.size());
  }

  public void addLoosePoint(Corner point) {
    loosePoints.add(point);
  }

  /** Adds all of a mesh, on new vertices in the same order. */
  public void append(Mesh mesh) {
    Copier copier = copierFrom(mesh);
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      copier.vertex(vertex);
    }
    mesh.faces().forEach(copier::addFace);
    mesh.looseEdges().forEach(edge -> addLooseEdge(edge.mapCorners(copier::corner)));
    mesh.loosePoints().forEach(point -> addLoosePoint(copier.corner(point)));
  }

  public Copier copierFrom(Mesh source) {
    return new Copier(source);
  }

  public Mesh build() {
    return new Mesh(positions, vertexTags, faces, looseEdges, loosePoints);
  }

  /** Brings parts of another mesh into the builder; each vertex comes once, on first use. */
  public final class Copier {
    private final Mesh source;

    /** For each vertex of a small source, one more than the index of its copy. Else it is empty. */
    private final int[] fewCopies;

    /** For a large source, of which often only a face is copied. */
    private final Map<Integer, Integer> copies = new HashMap<>();

    private Copier(Mesh source) {
      this.source = source;
      this.fewCopies =
          new int[source.positions().size() <= FEW_VERTICES ? source.positions().size() : 0];
    }

    /** The builder's copy of a vertex of the source, with its tags. */
    public int vertex(int sourceVertex) {
      if (fewCopies.length == 0) {
        return copies.computeIfAbsent(sourceVertex, this::copy);
      }
      if (fewCopies[sourceVertex] == 0) {
        fewCopies[sourceVertex] = copy(sourceVertex) + 1;
      }
      return fewCopies[sourceVertex] - 1;
    }

    public Corner corner(Corner sourceCorner) {
      return sourceCorner.withVertex(vertex(sourceCorner.vertex()));
    }

    public void addFace(Face sourceFace) {
      MeshBuilder.this.addFace(sourceFace.mapCorners(this::corner));
    }

    private int copy(int sourceVertex) {
      int vertex = addVertex(source.positions().get(sourceVertex));
      tagVertex(vertex, source.vertexTags(sourceVertex));
      return vertex;
    }
  }
}
