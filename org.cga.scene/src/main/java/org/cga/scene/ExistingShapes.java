package org.cga.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.runtime.InitialShape;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Choices;

/**
 * Keeps what zones provide from the shapes that stand already, which a rule file tells by an
 * attribute with {@code @Existing}. They still count towards a zone's {@link Target}.
 */
final class ExistingShapes {
  private static final Set<String> DENIALS = Set.of("", "no", "false", "0");

  private final List<String> marks;
  private final Set<String> withheld;

  ExistingShapes(RuleFileInfo info) {
    marks =
        info.attributes().stream()
            .filter(it -> it.annotation("Existing").isPresent())
            .map(AttributeInfo::name)
            .toList();
    withheld =
        info.attributes().stream()
            .map(AttributeInfo::name)
            .collect(Collectors.toCollection(HashSet::new));
    marks.forEach(withheld::remove);
    Target.declaredIn(info).forEach(target -> withheld.remove(target.attribute()));
  }

  /** If the shape exists, it loses those of its zones' properties that would feed a namesake. */
  InitialShape spared(InitialShape shape, Set<String> fromZones, Choices choices) {
    if (fromZones.isEmpty() || marks.stream().noneMatch(mark -> isSet(mark, shape, choices))) {
      return shape;
    }
    InitialShape.Builder spared = shape.toBuilder();
    fromZones.stream()
        .filter(name -> withheld.contains(name) && !choices.connections().containsValue(name))
        .forEach(spared::withoutAttribute);
    return spared.build();
  }

  private static boolean isSet(String mark, InitialShape shape, Choices choices) {
    Value property =
        shape
            .attributes()
            .getOrDefault(choices.connections().getOrDefault(mark, mark), Value.of(""));
    return !DENIALS.contains(choices.attributes().getOrDefault(mark, property).text().strip());
  }
}
