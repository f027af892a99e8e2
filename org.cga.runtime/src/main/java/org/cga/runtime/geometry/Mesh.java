package org.cga.runtime.geometry;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Faces, loose edges and loose points over shared vertices. Faces are connected where they use the
 * same vertices, not where positions agree. A mesh is immutable and equal only to itself, so shapes
 * that hold the same mesh are instances of it. {@link MeshBuilder} makes one.
 */
public final class Mesh {
  public static final Mesh EMPTY = new MeshBuilder().build();

  private final List<Vec3> positions;
  private final List<Tags> vertexTags;
  private final List<Face> faces;
  private final List<LooseEdge> looseEdges;
  private final List<Corner> loosePoints;
  private final double reach;

  /** The list of vertex tags may be shorter than that of positions. */
  Mesh(
      List<Vec3> positions,
      List<Tags> vertexTags,
      List<Face> faces,
      List<LooseEdge> looseEdges,
      List<Corner> loosePoints) {
    this.positions = List.copyOf(positions);
    this.vertexTags = List.copyOf(vertexTags);
    this.faces = List.copyOf(faces);
    this.looseEdges = List.copyOf(looseEdges);
    this.loosePoints = List.copyOf(loosePoints);
    this.reach = reachOf(this.positions);
  }

  private static double reachOf(List<Vec3> positions) {
    double reach = 0;
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      Vec3 position = positions.get(vertex);
      reach =
          Math.max(reach, Math.abs(position.x()) + Math.abs(position.y()) + Math.abs(position.z()));
    }
    return reach;
  }

  /** One face with the given outline, which runs counter-clockwise when seen from the front. */
  public static Mesh polygon(List<Vec3> outline) {
    return polygon(outline, List.of());
  }

  /** One face with holes, which may run either way. */
  public static Mesh polygon(List<Vec3> outline, List<List<Vec3>> holes) {
    MeshBuilder builder = new MeshBuilder();
    builder.addPolygon(outline, holes);
    return builder.build();
  }

  /** The meshes side by side in one, unconnected. */
  public static Mesh concat(List<Mesh> meshes) {
    MeshBuilder builder = new MeshBuilder();
    meshes.forEach(builder::append);
    return builder.build();
  }

  /** Whether the other has equal content. A mesh is {@code equals} only to itself. */
  public boolean isSameAs(Mesh other) {
    return equals(other)
        || (positions.equals(other.positions)
            && vertexTags.equals(other.vertexTags)
            && faces.equals(other.faces)
            && looseEdges.equals(other.looseEdges)
            && loosePoints.equals(other.loosePoints));
  }

  public List<Vec3> positions() {
    return positions;
  }

  public List<Face> faces() {
    return faces;
  }

  public List<LooseEdge> looseEdges() {
    return looseEdges;
  }

  public List<Corner> loosePoints() {
    return loosePoints;
  }

  public Tags vertexTags(int vertex) {
    return vertex < vertexTags.size() ? vertexTags.get(vertex) : Tags.NONE;
  }

  public boolean isEmpty() {
    return faces.isEmpty() && looseEdges.isEmpty() && loosePoints.isEmpty();
  }

  public Vec3 position(Corner corner) {
    return positions.get(corner.vertex());
  }

  public List<Vec3> positionsOf(List<Corner> ring) {
    return Lists.map(ring, this::position);
  }

  /** A distance from the origin that no vertex exceeds; not finite if a vertex is not. */
  public double reach() {
    return reach;
  }

  public Bounds bounds() {
    return Bounds.of(positions);
  }

  /** The vector along the face's normal whose length is its area, holes left out. */
  public Vec3 areaVector(Face face) {
    Vec3 sum = areaVector(face.outline());
    if (face.holes().isEmpty()) {
      return sum;
    }
    for (List<Corner> hole : face.holes()) {
      sum = sum.plus(areaVector(hole));
    }
    return sum;
  }

  private Vec3 areaVector(List<Corner> ring) {
    return Rings.areaVector(ring.size(), index -> position(ring.get(index)));
  }

  /** The unit normal of a face; zero if it has no area. */
  public Vec3 normal(Face face) {
    return areaVector(face.outline()).normalized();
  }

  public double area(Face face) {
    return areaVector(face).length();
  }

  public double area() {
    double sum = 0;
    for (Face face : faces) {
      sum += area(face);
    }
    return sum;
  }

  /**
   * The enclosed volume of a closed mesh; negative if its faces look inwards. A warped face counts
   * as the fan around the average of its corners, whichever of them comes first.
   */
  public double signedVolume() {
    double sum = 0;
    for (Face face : faces) {
      List<Corner> corners = face.corners();
      Vec3 offsets = Vec3.ZERO;
      for (Corner corner : corners) {
        offsets = offsets.plus(position(corner).minus(positions.get(0)));
      }
      sum += areaVector(face).dot(offsets) / corners.size();
    }
    return sum / 3;
  }

  /** Maps positions and normals. The vertex order stays, so mirroring turns a solid inside out. */
  public Mesh transformed(Transform transform) {
    return withPositionsTransformed(transform).withNormalsTransformed(transform);
  }

  /** Maps the positions, and leaves the normals. */
  public Mesh withPositionsTransformed(Transform transform) {
    Vec3[] moved = new Vec3[positions.size()];
    for (int vertex = 0; vertex < moved.length; vertex++) {
      moved[vertex] = transform.applyToPoint(positions.get(vertex));
    }
    return withPositions(List.of(moved));
  }

  /** Stretches the mesh along the axes. A factor of zero flattens it, but not its normals. */
  public Mesh scaled(Vec3 factors) {
    Vec3[] moved = new Vec3[positions.size()];
    for (int vertex = 0; vertex < moved.length; vertex++) {
      moved[vertex] = positions.get(vertex).times(factors);
    }
    Vec3 normalFactors = factors;
    for (Axis axis : Axis.values()) {
      normalFactors = factors.get(axis) == 0 ? normalFactors.with(axis, 1) : normalFactors;
    }
    return withPositions(List.of(moved)).withNormalsTransformed(Transform.scaling(normalFactors));
  }

  /** Maps the normals as {@link #transformed} does, and leaves the positions. */
  public Mesh withNormalsTransformed(Transform transform) {
    if (!hasNormals()) {
      return this;
    }
    return mapCorners(
        corner ->
            corner.hasNormal()
                ? corner.withNormal(transform.applyToNormal(corner.normal()))
                : corner);
  }

  /** The same topology and normals on as many other positions. */
  public Mesh withPositions(List<Vec3> newPositions) {
    if (newPositions.size() != positions.size()) {
      throw new IllegalArgumentException("a mesh keeps its number of vertices");
    }
    return new Mesh(newPositions, vertexTags, faces, looseEdges, loosePoints);
  }

  /** A mesh of these faces alone, which use this mesh's vertices; unused vertices are dropped. */
  public Mesh withOnly(List<Face> newFaces) {
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(this);
    newFaces.forEach(copier::addFace);
    return builder.build();
  }

  /** A mesh of the loose edges and loose points alone. */
  public Mesh looseElements() {
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(this);
    looseEdges.forEach(edge -> builder.addLooseEdge(edge.mapCorners(copier::corner)));
    loosePoints.forEach(point -> builder.addLoosePoint(copier.corner(point)));
    return builder.build();
  }

  /** Changes each face. The faces must go on using all the vertices that they used. */
  public Mesh mapFaces(UnaryOperator<Face> change) {
    return new Mesh(positions, vertexTags, Lists.map(faces, change), looseEdges, loosePoints);
  }

  /** Changes each corner of faces, loose edges and loose points, but not its vertex. */
  public Mesh mapCorners(UnaryOperator<Corner> change) {
    return new Mesh(
        positions,
        vertexTags,
        Lists.map(faces, face -> face.mapCorners(change)),
        Lists.map(looseEdges, edge -> edge.mapCorners(change)),
        Lists.map(loosePoints, change));
  }

  /** This mesh with the tags that the function gives for each vertex index. */
  public Mesh withVertexTags(IntFunction<Tags> tagsOf) {
    List<Tags> tags = IntStream.range(0, positions.size()).mapToObj(tagsOf).toList();
    return new Mesh(positions, tags, faces, looseEdges, loosePoints);
  }

  private boolean hasNormals() {
    for (int face = 0; face < faces.size(); face++) {
      if (faces.get(face).outline().get(0).hasNormal()) {
        return true;
      }
    }
    return !looseEdges.isEmpty() || !loosePoints.isEmpty();
  }

  @Override
  public String toString() {
    return "Mesh with " + faces.size() + " faces over " + positions.size() + " vertices";
  }
}
