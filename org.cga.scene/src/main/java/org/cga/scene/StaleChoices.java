package org.cga.scene;

import java.util.Collection;
import java.util.List;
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
 * whenever it is renamed, so they are only warned of.
 */
final class StaleChoices {
  private StaleChoices() {}

  /** The warnings about what is chosen for all of a layer, which several rule files may share. */
  static List<String> ofLayer(ScenePlan plan, Layer layer) {
    List<Program> programs = plan.ruleFilesOf(layer).stream().map(plan.programs()::get).toList();
    if (programs.isEmpty() || programs.stream().anyMatch(Objects::isNull)) {
      return List.of();
    }
    return plan.choicesOf(layer)
        .flatMap(level -> Stream.of(level.all(), level.streets()))
        .flatMap(choices -> of(choices, programs, !plan.isLone(), "").stream())
        .distinct()
        .toList();
  }

  static List<String> ofShape(String id, Choices override, Program program) {
    return of(override, List.of(program), true, " for '" + id + "'");
  }

  private static List<String> of(
      Choices choices, Collection<Program> programs, boolean withConnections, String whose) {
    Set<String> declared =
        programs.stream()
            .flatMap(program -> program.info().attributes().stream())
            .map(AttributeInfo::name)
            .collect(Collectors.toSet());
    return Stream.concat(
            choices.attributes().keySet().stream(),
            withConnections ? choices.connections().keySet().stream() : Stream.empty())
        .distinct()
        .filter(name -> !declared.contains(name) && !SettingsCheck.isPerEdge(name))
        .map(
            name ->
                "the stored %s of '%s'%s has no effect, since there is no such attribute%s"
                    .formatted(
                        choices.attributes().containsKey(name) ? "value" : "connection",
                        name,
                        whose,
                        Suggestions.didYouMean(name, declared)))
        .toList();
  }
}
