package org.cga.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.cga.scene.SettingsException.Setting;
import org.cga.scene.document.Choices;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;

/** Holds settings against what a rule file declares. */
public final class SettingsCheck {
  private final RuleFileInfo info;
  private final RuleSettings settings;
  private final Map<String, ValueType> types = new HashMap<>();

  public SettingsCheck(RuleFileInfo info, RuleSettings settings) {
    this.info = info;
    this.settings = settings;
    info.attributesOf(settings.style()).forEach(it -> types.put(it.name(), it.type()));
  }

  /** The settings with values that a user has just typed, each read as its attribute's type. */
  public RuleSettings withAttributes(Map<String, String> texts) throws SettingsException {
    refuse(unknownStyle());
    RuleSettings result = settings;
    for (Map.Entry<String, String> text : texts.entrySet()) {
      result = result.withAttribute(text.getKey(), valueOf(text.getKey(), text.getValue()));
    }
    return result;
  }

  /** The settings with values that a program gives, each of which must fit an attribute. */
  public RuleSettings withValues(Map<String, Value> values) throws SettingsException {
    refuse(unknownStyle());
    RuleSettings result = settings;
    for (Map.Entry<String, Value> each : values.entrySet()) {
      String name = each.getKey();
      Value given = each.getValue();
      result = result.withAttribute(name, isPerEdge(name) ? given : fitted(name, given));
    }
    return result;
  }

  /** A message for each choice that would fail a shape under these rules. */
  static List<String> problemsOf(Program program, Choices choices) {
    SettingsCheck check =
        new SettingsCheck(
            program.info(),
            RuleSettings.DEFAULT
                .withStyle(choices.style().orElse(Program.DEFAULT_STYLE))
                .withStartRule(choices.start()));
    Stream<String> misfits =
        choices.attributes().entrySet().stream()
            .filter(it -> check.types.containsKey(it.getKey()) && !it.getValue().text().isBlank())
            .filter(it -> it.getValue().convertTo(check.types.get(it.getKey())).isEmpty())
            .map(
                it ->
                    "'%s' is a %s, which %s is not"
                        .formatted(
                            it.getKey(), check.types.get(it.getKey()), it.getValue().literal()));
    return Stream.concat(check.mismatches().stream().map(SettingsException::problem), misfits)
        .map(problem -> program.file().name() + ": " + problem)
        .toList();
  }

  /** What would give another model than the settings ask for. */
  List<SettingsException> mismatches() {
    if (unknownStyle().isPresent()) {
      // Which attributes there are depends on the style.
      return unknownStyle().stream().toList();
    }
    List<SettingsException> found = new ArrayList<>();
    settings
        .startRule()
        .flatMap(
            rule ->
                unknown(
                    Setting.START_RULE,
                    "rule without parameters named",
                    rule,
                    StartRuleCheck.entryRules(info)))
        .ifPresent(found::add);
    if (settings.shapes().base() instanceof ShapeChoice.ShapeFile file) {
      file.map().keySet().stream()
          .filter(name -> !isPerEdge(name))
          .forEach(name -> unknownAttribute(Setting.MAP, name).ifPresent(found::add));
    }
    for (String name : settings.shapes().layers().rasters().keySet()) {
      unknownAttribute(Setting.RASTER, name).ifPresent(found::add);
    }
    return found;
  }

  private Value valueOf(String name, String text) throws SettingsException {
    Value given = Value.of(text);
    if (isPerEdge(name) && !types.containsKey(name)) {
      return given
          .convertTo(ValueType.FLOAT_ARRAY)
          .or(() -> given.convertTo(ValueType.BOOL_ARRAY))
          .or(() -> given.convertTo(ValueType.STRING_ARRAY))
          .orElse(given);
    }
    return fitted(name, given);
  }

  private Value fitted(String name, Value given) throws SettingsException {
    refuse(unknownAttribute(Setting.ATTRIBUTE, name));
    ValueType type = types.get(name);
    return given
        .convertTo(type)
        .orElseThrow(
            () ->
                new SettingsException(
                    Setting.ATTRIBUTE,
                    "'" + name + "' is a " + type + ", which \"" + given.text() + "\" is not"));
  }

  /** Selectors and edge attributes read these, though no rule file declares them. */
  static boolean isPerEdge(String name) {
    return name.equals("streetWidth") || name.startsWith("/edgeattr/");
  }

  private Optional<SettingsException> unknownStyle() {
    return unknown(
        Setting.STYLE,
        "style",
        settings.style(),
        info.styles().stream().map(StyleInfo::name).toList());
  }

  private Optional<SettingsException> unknownAttribute(Setting setting, String name) {
    return unknown(setting, "attribute", name, types.keySet());
  }

  private static Optional<SettingsException> unknown(
      Setting setting, String what, String name, Collection<String> known) {
    return known.contains(name)
        ? Optional.empty()
        : Optional.of(
            new SettingsException(
                setting,
                "there is no " + what + " '" + name + "'" + Suggestions.didYouMean(name, known)));
  }

  private static void refuse(Optional<SettingsException> mismatch) throws SettingsException {
    if (mismatch.isPresent()) {
      throw mismatch.get();
    }
  }
}
