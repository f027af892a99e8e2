package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.MeshEdge;

/** A hole, as the face that would fill it. */
final class HoleComponent extends Component {
  private final int owner;
  private final int ring;
  private final Face filling;

  private HoleComponent(ComponentSplit whole, int index, int owner, int ring) {
    super(whole, index);
    this.owner = owner;
    this.ring = ring;
    Face face = whole.mesh().faces().get(owner);
    // The hole runs against its face, and its normals are the face's already.
    filling =
        new Face(face.rings().get(ring), List.of(), face.surface())
            .mapCorners(corner -> corner.withNormal(corner.normal().negated()))
            .reversed();
  }

  static List<Component> holesOf(ComponentSplit whole) {
    List<Component> holes = new ArrayList<>();
    for (int face = 0; face < whole.mesh().faces().size(); face++) {
      for (int ring = 1; ring <= whole.mesh().faces().get(face).holes().size(); ring++) {
        holes.add(new HoleComponent(whole, holes.size(), face, ring));
      }
    }
    return holes;
  }

  @Override
  public boolean is(Enum<?> selector) {
    return selector != TopologySelector.BORDER
        && selector != TopologySelector.INSIDE
        && super.is(selector);
  }

  @Override
  Vec3 normal() {
    return whole.normals().ofFace(owner);
  }

  @Override
  Optional<Frame> frame() {
    return Optional.of(FacePlane.of(whole.mesh(), filling).frame());
  }

  @Override
  void addTo(MeshBuilder builder, MeshBuilder.Copier copier) {
    copier.addFace(filling);
  }

  @Override
  Stream<MeshEdge> edges() {
    return whole.topology().faceEdgesOf(owner).stream()
        .filter(use -> use.ring() == ring)
        .map(whole.topology()::edgeOf);
  }

  @Override
  IntStream vertices() {
    return filling.outline().stream().mapToInt(Corner::vertex);
  }

  @Override
  IntStream joints() {
    return edges().mapToInt(MeshEdge::index);
  }

  @Override
  boolean isTagged(TagQuery query) {
    return isFaceTagged(owner, query);
  }

  @Override
  boolean facesSideways() {
    return new FaceComponent(whole, owner).facesSideways();
  }
}
