package org.cga.runtime.builtin.component;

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
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.TrimPlanes;

/** A face. Its pivot is at its first vertex, with x along its first edge and z along its normal. */
final class FaceComponent extends Component {

  /** The sine of the angle below which a normal counts as plumb. */
  private static final double PLUMB = Angles.sine(11.25);

  private final Face face;

  FaceComponent(ComponentSplit whole, int index) {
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
  Stream<MeshEdge> edges() {
    return faceEdges().stream().map(whole.topology()::edgeOf);
  }

  @Override
  IntStream vertices() {
    return face.corners().stream().mapToInt(Corner::vertex);
  }

  @Override
  IntStream joints() {
    return edges().mapToInt(MeshEdge::index);
  }

  @Override
  boolean isTagged(TagQuery query) {
    return isFaceTagged(index(), query);
  }

  @Override
  boolean facesSideways() {
    Vec3 normal = whole.directionIn(CoordinateSpace.OBJECT, normal());
    return normal.with(Axis.Y, 0).length() > PLUMB;
  }

  /** A plane through each edge, or none at all if no edge has one that cuts. */
  List<TrimPlanes.TrimPlane> trimPlanes() {
    List<TrimPlanes.TrimPlane> planes = new ArrayList<>();
    Frame frame = whole.scopeInObject();
    boolean anyCuts = false;
    for (FaceEdge edge : faceEdges()) {
      Optional<Vec3> mitre = mitreAt(edge);
      Vec3 away = mitre.orElseGet(() -> whole.normals().outOf(edge));
      if (away.length() > 0) {
        Vec3 start = frame.toOuter(whole.mesh().position(edge.start()));
        Vec3 end = frame.toOuter(whole.mesh().position(edge.end()));
        Plane plane = Plane.through(start, frame.rotation().apply(away));
        planes.add(new TrimPlanes.TrimPlane(plane, start, end, mitre.isPresent()));
        anyCuts |= mitre.isPresent();
      }
    }
    return anyCuts ? planes : List.of();
  }

  /** The normal of the plane that halves the angle to the neighbour; empty at a free edge. */
  private Optional<Vec3> mitreAt(FaceEdge edge) {
    Optional<FaceEdge> opposite = whole.topology().opposite(edge);
    if (opposite.isEmpty()) {
      return Optional.empty();
    }
    Face neighbour = whole.mesh().faces().get(opposite.get().face());
    Vec3 away = whole.normals().outOf(edge).minus(whole.normals().outOf(opposite.get()));
    boolean isFree =
        away.length() < Tolerances.SAME_DIRECTION
            || RoofPart.of(face).endsFreelyAt(RoofPart.of(neighbour));
    return isFree ? Optional.empty() : Optional.of(away);
  }
}
