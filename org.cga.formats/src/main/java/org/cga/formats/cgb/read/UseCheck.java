package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Term;

/** Holds each use of a name against its definitions, in every style, as a type checker would. */
final class UseCheck {
  private UseCheck() {}

  static void check(Definitions definitions, Effort effort) {
    Map<Definitions.Key, List<Definition>> byKey = new HashMap<>();
    for (Definitions.Placed placed : definitions.placed()) {
      byKey.computeIfAbsent(placed.key(), any -> new ArrayList<>()).add(placed.definition());
    }
    for (Home.Use use : definitions.uses()) {
      boolean isRule = use.role() == Home.Role.RULE;
      List<Definition> found =
          byKey.getOrDefault(
              new Definitions.Key(isRule, use.name(), use.arguments().size()), List.of());
      if (found.isEmpty() && !isRule) {
        throw new Refusal("it uses '" + use.name() + "', but does not define it");
      }
      for (Definition definition : found) {
        effort.spend(definition.variants().size());
        if (!fits(use, definition)) {
          throw new Refusal(
              "it uses '%s' with other types than the style %s defines it with"
                  .formatted(use.name(), definition.style()));
        }
      }
    }
  }

  private static boolean fits(Home.Use use, Definition definition) {
    return definition.variants().stream()
        .anyMatch(
            variant ->
                variant.parameterTypes().equals(use.arguments())
                    && (!(variant.body() instanceof Term value)
                        || use.type().equals(Optional.of(value.type()))));
  }
}
