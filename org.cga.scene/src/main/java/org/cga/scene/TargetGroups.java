package org.cga.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Program;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.cga.scene.document.Level;
import org.cga.scene.document.Source;

/** Tells which shapes share a {@link Target}: those with the same value from the same place. */
final class TargetGroups {
  /**
   * A target with its value.
   *
   * @param layer that of the shapes, or of their zone
   * @param members which shapes of it they are, for people
   */
  record Group(Target target, double goal, String layer, String members) {}

  private record Rules(Program program, String style) {}

  private static final String OVERRIDDEN = "the shapes with that override";

  private final ScenePlan plan;
  private final Map<Program, List<Target>> declared = new HashMap<>();
  private final Map<Rules, Map<String, Value>> defaults = new HashMap<>();

  TargetGroups(ScenePlan plan) {
    this.plan = plan;
  }

  /** The positions of each group's members. */
  Map<Group, List<Integer>> among(List<SceneShape> shapes) {
    Map<Group, List<Integer>> groups = new LinkedHashMap<>();
    for (int position = 0; position < shapes.size(); position++) {
      for (Group group : of(shapes.get(position))) {
        groups.computeIfAbsent(group, any -> new ArrayList<>()).add(position);
      }
    }
    return groups;
  }

  /** A street has none, and a target of 0 is none. */
  List<Group> of(SceneShape shape) {
    List<Target> targets =
        declared.computeIfAbsent(shape.program(), program -> Target.declaredIn(program.info()));
    if (targets.isEmpty() || shape.isStreet()) {
      return List.of();
    }
    return targets.stream()
        .map(target -> groupOf(shape, target))
        .filter(group -> group.goal > 0)
        .toList();
  }

  /** Whether a shape's value is its own, which a target for a larger area leaves as it is. */
  static boolean keepsItsValue(SceneShape shape, Target target) {
    return isOverridden(shape, target.scales()) && !isOverridden(shape, target.attribute());
  }

  static double numberIn(Value value) {
    return value.convertTo(ValueType.FLOAT).orElse(value) instanceof FloatValue number
        ? number.value()
        : 0;
  }

  private Group groupOf(SceneShape shape, Target target) {
    String name = target.attribute();
    String layer = shape.key().layer();
    Optional<Value> given =
        Optional.ofNullable(shape.assignment().shape().attributes().get(name))
            .filter(value -> !value.text().isBlank());
    double goal = numberIn(given.orElseGet(() -> defaultOf(shape, name)));
    if (given.isEmpty() || shape.choices().attributes().containsKey(name)) {
      return new Group(target, goal, layer, isOverridden(shape, name) ? OVERRIDDEN : "all shapes");
    }
    Map<String, Value> properties = shape.source().attributes();
    String zones = shape.givers().get(shape.choices().connections().getOrDefault(name, name));
    if (zones != null) {
      return new Group(target, goal, zones, "the zone '" + properties.get(zones).text() + "'");
    }
    // The lots of a given block have its properties.
    return plan.scene().layer(layer).source() instanceof Source.Blocks
            && properties.containsKey("block")
        ? new Group(target, goal, layer, "block " + properties.get("block").text())
        : new Group(target, goal, layer, "the shapes with that property");
  }

  private Value defaultOf(SceneShape shape, String attribute) {
    return defaults
        .computeIfAbsent(
            new Rules(shape.program(), shape.assignment().shape().style()),
            rules -> Pipeline.defaultsOf(rules.program, rules.style))
        .getOrDefault(attribute, Value.of(0));
  }

  private static boolean isOverridden(SceneShape shape, String attribute) {
    return shape
        .cascade()
        .originOf(attribute)
        .filter(level -> level.scope() == Level.Scope.SHAPE)
        .isPresent();
  }
}
