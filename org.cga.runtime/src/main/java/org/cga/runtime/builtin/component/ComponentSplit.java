package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;
import org.cga.runtime.derive.Derivation;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Shape;

/**
 * A shape that is being taken apart. Geometry and directions are in its scope system, and what only
 * some selectors need is worked out when they ask.
 */
public final class ComponentSplit {
  private final Shape shape;
  private final Derivation derivation;
  private final Mesh mesh;
  private final boolean aligns;
  private Topology topology;
  private AverageNormals normals;
  private RoofSurface roof;
  private Frame scopeInObject;

  /** If it {@code aligns}, each component's shape gets a pivot of its own. */
  ComponentSplit(Call call, boolean aligns) {
    this.shape = call.shape();
    this.derivation = call.derivation();
    this.mesh = shape.localMesh();
    this.aligns = aligns;
  }

  /** The faces of the current shape; if it has none, its edges or else its points. */
  public static List<? extends Candidate> mainComponents(Call call) {
    ComponentSplit componentSplit = new ComponentSplit(call, true);
    return componentSplit.mesh.faces().isEmpty()
        ? componentSplit.looseParts()
        : componentSplit.faces();
  }

  Mesh mesh() {
    return mesh;
  }

  Topology topology() {
    if (topology == null) {
      topology = Topology.of(mesh);
    }
    return topology;
  }

  AverageNormals normals() {
    if (normals == null) {
      normals = new AverageNormals(topology());
    }
    return normals;
  }

  RoofSurface roof() {
    if (roof == null) {
      roof = new RoofSurface(topology(), normals(), shape.localUp());
    }
    return roof;
  }

  Frame scopeInObject() {
    if (scopeInObject == null) {
      scopeInObject = shape.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT);
    }
    return scopeInObject;
  }

  LotOutline lot() {
    return LotOutline.of(derivation);
  }

  /** Along an axis of negative size, the scope's directions are the other way round. */
  Vec3 directionIn(CoordinateSpace system, Vec3 direction) {
    if (system == CoordinateSpace.SCOPE) {
      Vec3 size = shape.scope().size();
      return direction.times(
          new Vec3(size.x() < 0 ? -1 : 1, size.y() < 0 ? -1 : 1, size.z() < 0 ? -1 : 1));
    }
    Vec3 inObject = scopeInObject().rotation().apply(direction);
    return system == CoordinateSpace.OBJECT
        ? inObject
        : shape.inherited().objectFrame().rotation().apply(inObject);
  }

  List<Component> components(ComponentKind kind) {
    return switch (kind) {
      case F -> faces();
      case E -> EdgeComponent.edgesOf(this);
      case FE -> EdgeComponent.faceEdgesOf(this, 0);
      case V -> VertexComponent.verticesOf(this);
      case FV -> VertexComponent.faceVerticesOf(this);
      case G -> GroupComponent.groupsOf(this, Surface::group);
      case M -> GroupComponent.groupsOf(this, Surface::material);
      case H -> HoleComponent.holesOf(this);
    };
  }

  List<Component> faces() {
    List<Component> faces = new ArrayList<>(mesh.faces().size());
    for (int face = 0; face < mesh.faces().size(); face++) {
      faces.add(new FaceComponent(this, face));
    }
    return faces;
  }

  List<Component> looseParts() {
    return components(mesh.looseEdges().isEmpty() ? ComponentKind.V : ComponentKind.E);
  }

  /** The components as one shape, which is aligned to the first. */
  Shape shapeOf(List<Component> components) {
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(mesh);
    components.forEach(component -> component.addTo(builder, copier));
    Optional<Frame> frame = aligns ? components.get(0).frame() : Optional.empty();
    return frame.isPresent()
        ? Refit.pivot(shape, builder.build(), frame.get())
        : Refit.scope(shape, builder.build(), Rotation.NONE);
  }
}
