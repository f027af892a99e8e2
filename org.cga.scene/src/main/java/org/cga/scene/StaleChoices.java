package org.cga.scene;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;

/**
 * Finds values and connections of attributes that no rule file declares. They outlive an attribute
 * whenever it is renamed, so they are only warned of. An instance counts those of single shapes.
 */
final class StaleChoices {
  private record Stale(String attribute, boolean isValue) {
    String warning(String whose, Set<String> declared) {
      return "the stored %s of '%s'%s has no effect, since there is no such attribute%s"
          .formatted(
              isValue ? "value" : "connection",
              attribute,
              whose,
              Suggestions.didYouMean(attribute, declared));
    }
  }

  private record Shapes(String first, Program program, int count) {
    Shapes plus(Shapes more) {
      return new Shapes(first, program, count + more.count);
    }

    String text() {
      return " for '"
          + first
          + "'"
          + (count > 1 ? String.format(Locale.ROOT, " and %,d more", count - 1) : "");
    }
  }

  private final Map<Program, Set<String>> declared = new HashMap<>();
  private final Map<Stale, Shapes> found = new LinkedHashMap<>();

  /** The warnings about what is chosen for all of a layer, which several rule files may share. */
  static List<String> ofLayer(ScenePlan plan, Layer layer) {
    List<Program> programs = plan.ruleFilesOf(layer).stream().map(plan.programs()::get).toList();
    if (programs.isEmpty() || programs.stream().anyMatch(Objects::isNull)) {
      return List.of();
    }
    Set<String> names = declaredIn(programs);
    return plan.choicesOf(layer)
        .flatMap(level -> Stream.of(level.all(), level.streets()))
        .flatMap(choices -> staleIn(choices, names))
        // A lone rule file's connections are checked with its settings.
        .filter(stale -> stale.isValue || !plan.isLone())
        .distinct()
        .map(stale -> stale.warning("", names))
        .toList();
  }

  void noteOverride(String id, Choices override, Program program) {
    staleIn(override, declared.computeIfAbsent(program, it -> declaredIn(List.of(it))))
        .forEach(stale -> found.merge(stale, new Shapes(id, program, 1), Shapes::plus));
  }

  List<String> warnings() {
    return found.entrySet().stream()
        .map(it -> it.getKey().warning(it.getValue().text(), declared.get(it.getValue().program)))
        .toList();
  }

  private static Set<String> declaredIn(Collection<Program> programs) {
    return programs.stream()
        .flatMap(program -> program.info().attributes().stream())
        .map(AttributeInfo::name)
        .collect(Collectors.toSet());
  }

  private static Stream<Stale> staleIn(Choices choices, Set<String> declared) {
    return Stream.concat(
            choices.attributes().keySet().stream(), choices.connections().keySet().stream())
        .distinct()
        .filter(name -> !declared.contains(name) && !SettingsCheck.isPerEdge(name))
        .map(name -> new Stale(name, choices.attributes().containsKey(name)));
  }
}
