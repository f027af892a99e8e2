package org.cga.runtime.geometry.extrusion;

import java.util.DoubleSummaryStatistics;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.Topology;

/** Where an extrusion takes each vertex. */
public interface VertexOffsets {
  /**
   * The way from a vertex to its copy.
   *
   * @param normal that of the face, loose edge or loose point that is being extruded
   */
  Vec3 offset(int vertex, Vec3 normal);

  /** Whether neighbours with these normals move as one, with no wall between them. */
  default boolean keepsTogether(Vec3 normal, Vec3 otherNormal) {
    return true;
  }

  /** Each face along its own normal. */
  static VertexOffsets alongFaceNormals(double distance) {
    return new AlongFaceNormals(distance);
  }

  static VertexOffsets alongVertexNormals(Mesh mesh, double distance) {
    AverageNormals normals = new AverageNormals(Topology.of(mesh));
    return (vertex, normal) -> {
      Vec3 average = normals.ofVertex(vertex);
      return (average.length() > 0 ? average : normal).times(distance);
    };
  }

  static VertexOffsets by(Vec3 offset) {
    return (vertex, normal) -> offset;
  }

  /**
   * Along a unit vector to a plane across it. The distance counts from the rearmost vertex, and is
   * lengthened so that the plane clears the mesh.
   */
  static VertexOffsets toLevel(Mesh mesh, Vec3 up, double distance) {
    DoubleSummaryStatistics heights =
        mesh.positions().stream().mapToDouble(up::dot).summaryStatistics();
    double level =
        distance < 0
            ? Math.min(heights.getMin(), heights.getMax() + distance)
            : Math.max(heights.getMax(), heights.getMin() + distance);
    return (vertex, normal) -> up.times(level - up.dot(mesh.positions().get(vertex)));
  }

  /** Faces stay together only where they lie in one plane. */
  record AlongFaceNormals(double distance) implements VertexOffsets {
    @Override
    public Vec3 offset(int vertex, Vec3 normal) {
      return normal.times(distance);
    }

    @Override
    public boolean keepsTogether(Vec3 normal, Vec3 otherNormal) {
      return normal.distanceTo(otherNormal) < Tolerances.SLIGHT_TILT;
    }
  }
}
