package org.cga.runtime.internal.builtin.component;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.geometry.planar.FacePlane;
import org.cga.runtime.internal.geometry.tags.TagQuery;
import org.cga.runtime.internal.geometry.topology.Edge;
import org.cga.runtime.internal.geometry.topology.FaceEdge;
import org.cga.runtime.internal.shape.CoordinateSystem;
import org.cga.runtime.internal.shape.Trimming;

/** A face. Its pivot is at its first vertex, with x along its first edge and z along its normal. */
final class FaceComponent extends Component {

  /** The sine of the angle below which a normal counts as plumb. */
  private static final double PLUMB = Angles.sine(11.25);

  private final Face face;

  FaceComponent(Dissection whole, int index) {
    super(whole, index);
    face = whole.mesh().faces().get(index);
  }

  @Override
  Vec3 normal() {
    return whole.normals().ofFace(index());
  }

  @Override
  Optional<Frame> frame() {
    return Optional.of(FacePlane.of(whole.mesh(), face).frame());
  }

  @Override
  void addTo(MeshBuilder builder, MeshBuilder.Copier copier) {
    // An edge keeps the tags that only the neighbour held.
    Iterator<FaceEdge> uses = faceEdges().iterator();
    List<List<Corner>> rings = new ArrayList<>();
    for (List<Corner> ring : face.rings()) {
      List<Corner> copy = new ArrayList<>(ring.size());
      for (Corner corner : ring) {
        copy.add(copier.corner(corner).withEdgeTags(whole.topology().edgeOf(uses.next()).tags()));
      }
      rings.add(copy);
    }
    builder.addFace(Face.ofRings(rings, face.surface()));
  }

  private List<FaceEdge> faceEdges() {
    return whole.topology().faceEdgesOf(index());
  }

  @Override
  Stream<Edge> edges() {
    return faceEdges().stream().map(whole.topology()::edgeOf);
  }

  @Override
  IntStream vertices() {
    return face.corners().stream().mapToInt(Corner::vertex);
  }

  @Override
  IntStream joints() {
    return edges().mapToInt(Edge::index);
  }

  @Override
  boolean isTagged(TagQuery query) {
    return isFaceTagged(index(), query);
  }

  @Override
  boolean facesSideways() {
    Vec3 normal = whole.directionIn(CoordinateSystem.OBJECT, normal());
    return normal.with(Axis.Y, 0).length() > PLUMB;
  }

  /** A plane through each edge that it shares, halving the angle to the neighbour. */
  List<Trimming.TrimPlane> trimPlanes() {
    List<Trimming.TrimPlane> planes = new ArrayList<>();
    Frame frame = whole.scopeInObject();
    Frame pivot = shape().pivot();
    for (FaceEdge edge : faceEdges()) {
      Optional<FaceEdge> opposite = whole.topology().opposite(edge);
      if (opposite.isEmpty() || isRoofFloor(opposite.get().face())) {
        continue;
      }
      Vec3 away = whole.normals().outOf(edge).minus(whole.normals().outOf(opposite.get()));
      if (away.length() < 1e-6) {
        continue;
      }
      Vec3 start = frame.toOuter(whole.mesh().position(edge.start()));
      Vec3 end = frame.toOuter(whole.mesh().position(edge.end()));
      Plane halving = Plane.through(start, frame.rotation().apply(away));
      planes.add(Trimming.TrimPlane.under(pivot, halving, start, end));
    }
    return planes;
  }

  /** A roof ends freely at its eaves, even though its floor closes it. */
  private boolean isRoofFloor(int neighbour) {
    return RoofSurface.isFloor(whole.mesh().faces().get(neighbour));
  }
}
