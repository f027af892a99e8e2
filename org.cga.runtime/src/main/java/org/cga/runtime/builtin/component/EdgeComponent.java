package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * An edge or a face edge. Its pivot is at one end, with x along it and z along its normal. For a
 * face edge x runs with the face. For an edge it runs against the first face that has it, so that y
 * points out of that face.
 */
final class EdgeComponent extends Component {
  private final MeshEdge edge;

  /** Present if this is the edge of one face, whose normal points out of that face. */
  private final Optional<FaceEdge> faceEdge;

  private final int uvSet;

  /** Its direction and normal. They change when a roof selector takes it. */
  private LooseEdge course;

  private boolean pivotsAtEnd;

  private EdgeComponent(
      ComponentSplit whole,
      int index,
      MeshEdge edge,
      Optional<FaceEdge> faceEdge,
      LooseEdge course,
      int uvSet) {
    super(whole, index);
    this.edge = edge;
    this.faceEdge = faceEdge;
    this.course = course;
    this.uvSet = uvSet;
    pivotsAtEnd = faceEdge.isEmpty() && !edge.faceEdges().isEmpty();
  }

  static List<Component> edgesOf(ComponentSplit whole) {
    List<Component> edges = new ArrayList<>();
    for (MeshEdge edge : whole.topology().edges()) {
      LooseEdge course =
          edge.faceEdges().isEmpty()
              ? edge.looseEdges().get(0)
              : along(edge.faceEdges().get(0), whole.normals().ofEdge(edge));
      edges.add(new EdgeComponent(whole, edges.size(), edge, Optional.empty(), course, 0));
    }
    return edges;
  }

  /** The edges of each face, then the loose ones. */
  static List<Component> faceEdgesOf(ComponentSplit whole, int uvSet) {
    Topology topology = whole.topology();
    List<Component> edges = new ArrayList<>();
    for (FaceEdge use : topology.faceEdges()) {
      LooseEdge course = along(use, whole.normals().outOf(use));
      edges.add(
          new EdgeComponent(
              whole, edges.size(), topology.edgeOf(use), Optional.of(use), course, uvSet));
    }
    for (LooseEdge loose : whole.mesh().looseEdges()) {
      MeshEdge edge =
          topology.edgeBetween(loose.start().vertex(), loose.end().vertex()).orElseThrow();
      edges.add(new EdgeComponent(whole, edges.size(), edge, Optional.empty(), loose, uvSet));
    }
    return edges;
  }

  private static LooseEdge along(FaceEdge use, Vec3 normal) {
    return new LooseEdge(use.start().withNormal(normal), use.end().withNormal(normal));
  }

  @Override
  public boolean is(Enum<?> selector) {
    if (selector instanceof UvSide side) {
      return faceEdge.filter(use -> side.accepts(whole.mesh(), use, uvSet)).isPresent();
    }
    if (selector instanceof RoofEdge wanted) {
      boolean matches = whole.roof().kindOf(edge).equals(Optional.of(wanted));
      if (matches && faceEdge.isEmpty()) {
        followRoof();
      }
      return matches;
    }
    return super.is(selector);
  }

  /**
   * The normal becomes that of the slopes alone. On an edge that rises, x runs upwards; on a level
   * one it runs against the first slope, so y points down and away from an eave.
   */
  private void followRoof() {
    List<FaceEdge> slopes = whole.roof().slopesAt(edge);
    LooseEdge withSlope = along(slopes.get(0), whole.normals().ofEdgeBetween(slopes));
    course =
        whole.roof().descends(slopes.get(0))
            ? new LooseEdge(/* start= */ withSlope.end(), /* end= */ withSlope.start())
            : withSlope;
    pivotsAtEnd = whole.roof().isLevel(slopes.get(0));
    forgetShape();
  }

  @Override
  Vec3 normal() {
    return course.start().normal();
  }

  @Override
  Optional<Frame> frame() {
    Vec3 start = whole.mesh().position(pivotsAtEnd ? course.end() : course.start());
    Vec3 end = whole.mesh().position(pivotsAtEnd ? course.start() : course.end());
    Vec3 x = end.minus(start).normalized();
    // The normal of a warped face need not be at right angles to the edge.
    Vec3 z = normal().perpendicularPart(x);
    return Optional.of(
        new Frame(start, Rotation.withZ(z.length() > Tolerances.PARALLEL ? z : Vec3.ZERO, x)));
  }

  @Override
  void addTo(MeshBuilder builder, MeshBuilder.Copier copier) {
    builder.addLooseEdge(
        course.mapCorners(corner -> copier.corner(corner).withEdgeTags(edge.tags())));
  }

  @Override
  Stream<MeshEdge> edges() {
    return Stream.of(edge);
  }

  @Override
  IntStream vertices() {
    return IntStream.of(edge.start(), edge.end());
  }

  @Override
  boolean isTagged(TagQuery query) {
    return isEdgeTagged(edge, query);
  }
}
