package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.MeshEdge;

/** The faces of one group or material. A selector takes it if it takes any of them. */
final class GroupComponent extends Component {
  private final List<Component> members;

  private GroupComponent(ComponentSplit whole, int index, List<Component> members) {
    super(whole, index);
    this.members = members;
  }

  /** The groups in the order of their first faces. Geometry without faces is one group. */
  static <K> List<Component> groupsOf(ComponentSplit whole, Function<Surface, K> keyOf) {
    if (whole.mesh().faces().isEmpty()) {
      return whole.mesh().isEmpty()
          ? List.of()
          : List.of(new GroupComponent(whole, 0, whole.looseParts()));
    }
    Map<K, List<Component>> facesByKey = new LinkedHashMap<>();
    for (Component face : whole.faces()) {
      K key = keyOf.apply(whole.mesh().faces().get(face.index()).surface());
      facesByKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(face);
    }
    List<Component> groups = new ArrayList<>();
    facesByKey
        .values()
        .forEach(faces -> groups.add(new GroupComponent(whole, groups.size(), faces)));
    return groups;
  }

  @Override
  public boolean is(Enum<?> selector) {
    return members.stream().anyMatch(member -> member.is(selector));
  }

  @Override
  Vec3 normal() {
    return members.get(0).normal();
  }

  @Override
  Optional<Frame> frame() {
    return Optional.empty();
  }

  @Override
  void addTo(MeshBuilder builder, MeshBuilder.Copier copier) {
    members.forEach(member -> member.addTo(builder, copier));
  }

  @Override
  Stream<MeshEdge> edges() {
    return members.stream().flatMap(Component::edges);
  }

  @Override
  IntStream vertices() {
    return members.stream().flatMapToInt(Component::vertices);
  }

  @Override
  IntStream joints() {
    return members.stream().flatMapToInt(Component::joints);
  }

  @Override
  boolean isTagged(TagQuery query) {
    return members.stream().anyMatch(member -> member.isTagged(query));
  }
}
