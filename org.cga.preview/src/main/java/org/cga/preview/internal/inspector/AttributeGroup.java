package org.cga.preview.internal.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * The attributes as the Inspector lays them out: without the hidden ones, grouped and in order.
 * Equal layouts need the same controls, so an edit elsewhere leaves the controls alone.
 *
 * @param path the names of the enclosing groups and of this one; empty for the outermost
 */
record AttributeGroup(List<String> path, List<Entry> attributes, List<AttributeGroup> groups) {
  private static final String IMPORT = "import ";

  /** One attribute's row. */
  record Entry(String name, String label, String description, ValueType type, Field field) {}

  static AttributeGroup of(List<AttributeInfo> attributes, Map<String, Value> values) {
    return build(List.of(), attributes.stream().filter(it -> !it.isHidden()).toList(), values);
  }

  /** Whether this group holds all that one import brings. */
  boolean isImport() {
    return endsInImport(path);
  }

  private static boolean endsInImport(List<String> path) {
    return !path.isEmpty() && path.get(path.size() - 1).startsWith(IMPORT);
  }

  private static AttributeGroup build(
      List<String> path, List<AttributeInfo> members, Map<String, Value> values) {
    List<AttributeInfo> own = new ArrayList<>();
    Map<List<String>, List<AttributeInfo>> nested = new LinkedHashMap<>();
    for (AttributeInfo member : members) {
      List<String> memberPath = pathOf(member);
      if (memberPath.size() == path.size()) {
        own.add(member);
      } else {
        List<String> subgroup = memberPath.subList(0, path.size() + 1);
        nested.computeIfAbsent(subgroup, key -> new ArrayList<>()).add(member);
      }
    }
    own.sort(Comparator.comparingDouble(attribute -> orderIn(attribute, "Order")));
    List<AttributeGroup> groups =
        nested.entrySet().stream()
            .sorted(
                Comparator.comparingDouble(group -> groupOrder(group.getKey(), group.getValue())))
            .map(group -> build(group.getKey(), group.getValue(), values))
            .toList();
    return new AttributeGroup(path, own.stream().map(it -> entry(it, values)).toList(), groups);
  }

  /** An imported attribute stands under its import's name, then under its own groups. */
  private static List<String> pathOf(AttributeInfo attribute) {
    List<String> path = new ArrayList<>(List.of(attribute.name().split("\\.", -1)));
    path.remove(path.size() - 1);
    path.replaceAll(prefix -> IMPORT + prefix);
    argumentsOf(attribute, "Group")
        .filter(StringValue.class::isInstance)
        .forEach(name -> path.add(name.text()));
    return path;
  }

  /** The least order that a member gives; imports come after the file's own groups. */
  private static double groupOrder(List<String> path, List<AttributeInfo> members) {
    if (endsInImport(path)) {
      return Double.POSITIVE_INFINITY;
    }
    return members.stream()
        .mapToDouble(member -> orderIn(member, "Group"))
        .min()
        .orElse(Double.MAX_VALUE);
  }

  private static double orderIn(AttributeInfo attribute, String annotation) {
    return AttributeFields.number(
            argumentsOf(attribute, annotation).filter(FloatValue.class::isInstance).findFirst())
        .orElse(Double.MAX_VALUE);
  }

  private static Entry entry(AttributeInfo attribute, Map<String, Value> values) {
    String ownName = attribute.name().substring(attribute.name().lastIndexOf('.') + 1);
    return new Entry(
        attribute.name(),
        argumentsOf(attribute, "DisplayName").findFirst().map(Value::text).orElse(ownName),
        argumentsOf(attribute, "Description").findFirst().map(Value::text).orElse(""),
        attribute.type(),
        AttributeFields.of(attribute, values));
  }

  private static Stream<Value> argumentsOf(AttributeInfo attribute, String annotation) {
    return attribute.annotation(annotation).stream().flatMap(it -> it.positional().stream());
  }
}
