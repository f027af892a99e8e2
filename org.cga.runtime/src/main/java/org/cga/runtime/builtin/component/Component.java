package org.cga.runtime.builtin.component;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.shape.Shape;

/** One piece of a {@link ComponentSplit}. */
abstract sealed class Component implements Candidate
    permits FaceComponent, HoleComponent, EdgeComponent, VertexComponent, GroupComponent {
  final ComponentSplit whole;
  private final int index;
  private Shape shape;

  Component(ComponentSplit whole, int index) {
    this.whole = whole;
    this.index = index;
  }

  /** A unit vector, or zero if it has no direction. */
  abstract Vec3 normal();

  /** Where its pivot goes; empty if it keeps that of the whole. */
  abstract Optional<Frame> frame();

  abstract void addTo(MeshBuilder builder, MeshBuilder.Copier copier);

  /** The edges that it is made of. */
  abstract Stream<MeshEdge> edges();

  abstract IntStream vertices();

  /** Whether it has such a tag, or is part of a face or an edge that has. */
  abstract boolean isTagged(TagQuery query);

  /** Components that have one of these numbers in common are connected. */
  IntStream joints() {
    return vertices();
  }

  boolean isBorder() {
    return edges().anyMatch(MeshEdge::isBorder);
  }

  /** Whether it looks to one side of the lot, rather than up or down. */
  boolean facesSideways() {
    return true;
  }

  @Override
  public final int index() {
    return index;
  }

  @Override
  public final Shape shape() {
    if (shape == null) {
      shape = whole.shapeOf(List.of(this));
    }
    return shape;
  }

  /** For when the form of its shape has changed. */
  final void forgetShape() {
    shape = null;
  }

  @Override
  public boolean is(Enum<?> selector) {
    if (selector instanceof Facing facing) {
      return facing.accepts(whole.directionIn(facing.system(), normal()));
    }
    if (selector instanceof TopologySelector placement) {
      return placement == TopologySelector.ALL
          || isBorder() == (placement == TopologySelector.BORDER);
    }
    return selector instanceof StreetSide wanted
        && streetSide().filter(wanted::includes).isPresent();
  }

  private Optional<StreetSide> streetSide() {
    if (whole.lot().knowsStreets()) {
      return facesSideways() ? whole.lot().sideOf(lotEdge()) : Optional.empty();
    }
    if (is(Facing.OBJECT_FRONT) || is(Facing.OBJECT_BACK)) {
      return Optional.of(is(Facing.OBJECT_FRONT) ? StreetSide.FRONT : StreetSide.BACK);
    }
    if (is(Facing.OBJECT_LEFT) || is(Facing.OBJECT_RIGHT)) {
      return Optional.of(is(Facing.OBJECT_LEFT) ? StreetSide.LEFT : StreetSide.RIGHT);
    }
    return Optional.empty();
  }

  /** The index of the initial shape's face edge that it looks at. */
  final OptionalInt lotEdge() {
    Frame frame = whole.scopeInObject();
    List<Vec3> points =
        vertices().mapToObj(whole.mesh().positions()::get).map(frame::toOuter).toList();
    return whole.lot().edgeFacedBy(points, frame.rotation().apply(normal()));
  }

  final boolean isEdgeTagged(MeshEdge edge, TagQuery query) {
    return query.matchesAny(edge.tags())
        || edge.faceEdges().stream().anyMatch(use -> isFaceTagged(use.face(), query));
  }

  final boolean isVertexTagged(int vertex, TagQuery query) {
    return query.matchesAny(whole.mesh().vertexTags(vertex))
        || whole.topology().edgesAt(vertex).stream().anyMatch(edge -> isEdgeTagged(edge, query));
  }

  final boolean isFaceTagged(int face, TagQuery query) {
    return query.matchesAny(whole.mesh().faces().get(face).surface().tags());
  }
}
