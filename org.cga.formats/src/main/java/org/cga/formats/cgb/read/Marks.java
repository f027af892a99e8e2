package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.objectweb.asm.tree.AnnotationNode;

/** The annotations of a class or a method: the author's, and those that the compiler adds. */
record Marks(List<Annotation> all) {
  private static final String POSITIONAL = "#NULL#";

  /** The compiler keeps these in whatever letter case they were written. */
  private static final List<String> KNOWN =
      List.of(
          "StartRule",
          "Hidden",
          "Group",
          "Order",
          "Description",
          "Range",
          "Enum",
          "Color",
          "File",
          "Directory",
          "Distance",
          "Angle",
          "Percent",
          "Handle");

  private static final Set<String> RANGE_KEYS = Set.of("min", "max", "stepsize", "restricted");

  /** Names keep their {@code @}. */
  static Marks of(List<AnnotationNode> nodes) {
    List<Annotation> all = new ArrayList<>();
    for (AnnotationNode node : nodes == null ? List.<AnnotationNode>of() : nodes) {
      if (node.desc.equals(Descriptors.ofClass("CGAAnnotations"))) {
        for (Object element : listOf(node, "value")) {
          all.add(annotation(as(AnnotationNode.class, element)));
        }
      }
    }
    return new Marks(all);
  }

  private static Annotation annotation(AnnotationNode node) {
    List<?> types = listOf(node, "types");
    List<Annotation.Argument> arguments = new ArrayList<>();
    for (int index = 0; index < types.size(); index++) {
      Value value =
          switch (as(Character.class, types.get(index))) {
            case 'f' -> Value.of(as(Double.class, item(node, "dvals", index)));
            case 'b' -> Value.of(as(Boolean.class, item(node, "bvals", index)));
            default -> Value.of(as(String.class, item(node, "svals", index)));
          };
      String key = as(String.class, item(node, "names", index));
      arguments.add(new Annotation.Argument(key.equals(POSITIONAL) ? "" : key, value));
    }
    return new Annotation(as(String.class, member(node, "name").orElse(null)), arguments);
  }

  private static Optional<Object> member(AnnotationNode node, String name) {
    int count = node.values == null ? 0 : node.values.size();
    if (count > 2 * 6) {
      throw Refusal.damaged("an annotation has too many members");
    }
    for (int index = 0; index + 1 < count; index += 2) {
      if (name.equals(node.values.get(index))) {
        return Optional.ofNullable(node.values.get(index + 1));
      }
    }
    return Optional.empty();
  }

  private static List<?> listOf(AnnotationNode node, String name) {
    return as(List.class, member(node, name).orElse(List.of()));
  }

  private static Object item(AnnotationNode node, String name, int index) {
    List<?> items = listOf(node, name);
    return index < items.size() ? items.get(index) : null;
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw Refusal.damaged("an annotation is incomplete");
    }
    return type.cast(value);
  }

  boolean has(String name) {
    return all.stream().anyMatch(it -> it.name().equals(name));
  }

  List<Annotation.Argument> argumentsOf(String name) {
    return all.stream()
        .filter(it -> it.name().equals(name))
        .flatMap(it -> it.arguments().stream())
        .toList();
  }

  /** The arguments of an annotation as texts, by their keys. */
  Map<String, String> table(String name) {
    Map<String, String> table = new LinkedHashMap<>();
    argumentsOf(name).forEach(it -> table.put(it.key(), it.value().text()));
    return table;
  }

  /** The author's, as a rule file with this import prefix would declare them today. */
  List<Annotation> written(String prefix) {
    return all.stream()
        .filter(it -> it.name().startsWith("@") && !it.name().startsWith("@_"))
        .map(it -> modern(spelling(it.name().substring(1)), it.arguments(), prefix))
        .toList();
  }

  private static String spelling(String name) {
    return KNOWN.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  private static Annotation modern(String name, List<Annotation.Argument> given, String prefix) {
    if (name.equals("Hidden")) {
      // An import's list of names is repeated on each that it hides.
      return new Annotation(name, List.of());
    }
    boolean isOldRange =
        name.equals("Range")
            && !given.isEmpty()
            && given.stream().noneMatch(it -> RANGE_KEYS.contains(it.key()));
    if (!isOldRange) {
      return new Annotation(name, given.stream().map(it -> prefixed(it, prefix)).toList());
    }
    if (given.size() == 2
        && given.stream().allMatch(it -> it.key().isEmpty() && it.value() instanceof FloatValue)) {
      return new Annotation(
          name,
          List.of(
              new Annotation.Argument("min", given.get(0).value()),
              new Annotation.Argument("max", given.get(1).value()),
              new Annotation.Argument("restricted", Value.of(false))),
          given);
    }
    return new Annotation(
        "Enum", given.stream().map(it -> new Annotation.Argument("", it.value())).toList(), given);
  }

  private static Annotation.Argument prefixed(Annotation.Argument argument, String prefix) {
    return argument.key().equals("valuesAttr") || argument.key().equals("shape")
        ? new Annotation.Argument(argument.key(), Value.of(prefix + argument.value().text()))
        : argument;
  }
}
