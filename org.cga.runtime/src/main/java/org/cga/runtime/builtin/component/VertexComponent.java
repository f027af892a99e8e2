package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.MeshEdge;

/** A vertex or a face vertex. Its pivot is on it, with z along its normal. */
final class VertexComponent extends Component {
  private final Corner point;

  /** The direction that its x axis is as near to as it can be. */
  private final Vec3 tangent;

  private VertexComponent(ComponentSplit whole, int index, Corner point, Vec3 tangent) {
    super(whole, index);
    this.point = point.withEdgeTags(Tags.NONE);
    this.tangent = tangent;
  }

  static List<Component> verticesOf(ComponentSplit whole) {
    Mesh mesh = whole.mesh();
    Corner[] loosePoints = new Corner[mesh.positions().size()];
    for (Corner point : mesh.loosePoints()) {
      loosePoints[point.vertex()] = Objects.requireNonNullElse(loosePoints[point.vertex()], point);
    }
    List<Component> vertices = new ArrayList<>();
    for (int vertex = 0; vertex < loosePoints.length; vertex++) {
      Corner point = loosePoints[vertex];
      if (point == null) {
        List<FaceEdge> corners = whole.topology().leaving(vertex);
        point = corners.isEmpty() ? Corner.at(vertex) : corners.get(0).start();
        point = point.withNormal(whole.normals().ofVertex(vertex));
      }
      vertices.add(new VertexComponent(whole, vertex, point, Vec3.UNIT_X));
    }
    return vertices;
  }

  /** The corners of each face, the ends of each loose edge, and the loose points. */
  static List<Component> faceVerticesOf(ComponentSplit whole) {
    Mesh mesh = whole.mesh();
    List<FaceEdge> faceEdges = whole.topology().faceEdges();
    List<Component> corners = new ArrayList<>();
    for (FaceEdge leaving : faceEdges) {
      FaceEdge arriving = faceEdges.get(leaving.previous());
      Vec3 after = direction(mesh, leaving.start(), leaving.end());
      Vec3 sum = direction(mesh, arriving.start(), arriving.end()).plus(after);
      Vec3 tangent = sum.length() > Tolerances.PARALLEL ? sum : after;
      Vec3 outwards = tangent.cross(whole.normals().ofFace(leaving.face())).normalized();
      corners.add(
          new VertexComponent(
              whole, corners.size(), leaving.start().withNormal(outwards), tangent));
    }
    for (LooseEdge edge : mesh.looseEdges()) {
      Vec3 tangent = direction(mesh, edge.start(), edge.end());
      corners.add(new VertexComponent(whole, corners.size(), edge.start(), tangent));
      corners.add(new VertexComponent(whole, corners.size(), edge.end(), tangent));
    }
    for (Corner point : mesh.loosePoints()) {
      corners.add(new VertexComponent(whole, corners.size(), point, Vec3.UNIT_X));
    }
    return corners;
  }

  private static Vec3 direction(Mesh mesh, Corner from, Corner to) {
    return mesh.position(to).minus(mesh.position(from)).normalized();
  }

  @Override
  Vec3 normal() {
    return point.normal();
  }

  @Override
  Optional<Frame> frame() {
    Rotation axes = point.hasNormal() ? Rotation.withZ(normal(), tangent) : Rotation.NONE;
    return Optional.of(new Frame(whole.mesh().position(point), axes));
  }

  @Override
  void addTo(MeshBuilder builder, MeshBuilder.Copier copier) {
    builder.addLoosePoint(copier.corner(point));
  }

  @Override
  Stream<MeshEdge> edges() {
    return Stream.empty();
  }

  @Override
  IntStream vertices() {
    return IntStream.of(point.vertex());
  }

  @Override
  boolean isBorder() {
    List<MeshEdge> edges = whole.topology().edgesAt(point.vertex());
    return edges.isEmpty() || edges.stream().anyMatch(MeshEdge::isBorder);
  }

  @Override
  boolean isTagged(TagQuery query) {
    return isVertexTagged(point.vertex(), query);
  }
}
