package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SceneRules;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.Target;
import org.cga.runtime.Program;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.Choices;
import org.cga.scene.document.LayerChoices;
import org.cga.scene.document.Level;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.Origin;

/** The shapes that the Inspector shows at one moment, with their rules and values. */
final class Inspected {
  /**
   * A selected shape, or a layer.
   *
   * @param own what the target chooses now, which the derived shape may not have yet
   */
  private record Member(Choices own, Cascade cascade, Choices merged) {
    Member(Choices own, Cascade cascade) {
      this(own, cascade, own.over(cascade.merged()));
    }
  }

  private final Optional<DerivedModel> model;
  private final boolean isScene;
  private final Level level;

  /** One for each shape, or else one for all. */
  private final List<Member> members;

  private final List<DerivedShape> shapes;

  Inspected(
      PreviewInput input, Optional<DerivedModel> model, ShapeSelection selection, Target target) {
    this.model = model;
    isScene = input.scene().isPresent();
    SceneDocument scene = input.document();
    Optional<String> scenario = input.scenario();
    if (isScene && target instanceof Target.Shapes chosen) {
      level = new Level(Level.Scope.SHAPE, scenario);
      shapes =
          chosen.keys().stream()
              .flatMap(key -> model.orElseThrow().find(key).stream())
              .sorted(Comparator.comparing(it -> it.shape().isStreet()))
              .toList();
      members =
          shapes.stream()
              .map(
                  it ->
                      new Member(
                          scene.choicesIn(scenario, it.key().layer()).overrideOf(it.key().id()),
                          it.shape().cascade()))
              .toList();
      return;
    }
    String layer =
        target instanceof Target.WholeLayer whole ? whole.name() : scene.layers().get(0).name();
    boolean streets = target.scope() == Level.Scope.STREETS;
    level = new Level(streets ? Level.Scope.STREETS : Level.Scope.LAYER, scenario);
    LayerChoices own = scene.choicesIn(scenario, layer);
    Member all =
        new Member(
            streets ? own.streets() : own.all(),
            scene.cascadeOf(scenario, layer, List.of(), streets));
    members = List.of(all);
    shapes =
        target instanceof Target.Shapes
            ? selection.initialShapes()
            : model.stream()
                .flatMap(derived -> derived.shapes().stream())
                .filter(it -> it.key().layer().equals(layer) && it.shape().hasRules())
                .filter(it -> !streets || it.shape().isStreet())
                .filter(it -> !isStronger(it.shape().cascade().originOfRules()))
                .toList();
  }

  /** The one rule file that all have; empty if they differ, have none, or it has never compiled. */
  Optional<Program> program() {
    return rules().value().flatMap(file -> file).flatMap(this::programOf);
  }

  /** Those of any of the rule files, each name once. */
  List<AttributeInfo> attributes() {
    Map<String, AttributeInfo> byName = new LinkedHashMap<>();
    members.stream()
        .map(member -> Map.entry(member.merged.rules(), styleOf(member.merged)))
        .distinct()
        .forEach(
            rules ->
                rules.getKey().flatMap(this::programOf).stream()
                    .flatMap(program -> program.info().attributesOf(rules.getValue()).stream())
                    .forEach(attribute -> byName.putIfAbsent(attribute.name(), attribute)));
    return List.copyOf(byName.values());
  }

  /** Those of one of the shapes, for the lists that an attribute takes from another. */
  Map<String, Value> someValues() {
    return shapes.stream().findFirst().map(it -> it.model().attributes()).orElse(Map.of());
  }

  List<DerivedShape> shapes() {
    return shapes;
  }

  Shown<Optional<Path>> rules() {
    return setting(Choices::rules, Cascade::originOfRules);
  }

  Shown<Optional<String>> start() {
    return setting(Choices::start, Cascade::originOfStart);
  }

  Shown<Optional<String>> style() {
    return setting(Choices::style, Cascade::originOfStyle);
  }

  Shown<Optional<Integer>> seed() {
    return setting(Choices::seed, Cascade::originOfSeed);
  }

  /** Empty while no shape has the attribute. A layer shows none of its shapes' own values. */
  Optional<Shown<Value>> valueOf(String name, ValueType type) {
    if (level.scope() != Level.Scope.SHAPE) {
      Member all = members.get(0);
      Optional<Value> chosen = Optional.ofNullable(all.merged.attributes().get(name));
      if (chosen.isPresent()) {
        return Optional.of(
            chosenAt(
                all.cascade.originOf(name).orElseThrow(),
                chosen.get().convertTo(type).orElse(chosen.get())));
      }
    }
    Predicate<DerivedShape> declares = SceneRules.declaring(name, type);
    return IntStream.range(0, shapes.size())
        .filter(index -> declares.test(shapes.get(index)))
        .mapToObj(index -> valueOf(index, name, type))
        .flatMap(Optional::stream)
        .reduce(Shown::and)
        .map(shown -> withConnection(shown, name));
  }

  /** A layer names the property that it connects, though some of its shapes lack that. */
  private Shown<Value> withConnection(Shown<Value> shown, String name) {
    String property = members.get(0).merged.connections().get(name);
    return level.scope() == Level.Scope.SHAPE || property == null || !shown.source().equals("mixed")
        ? shown
        : new Shown<>(
            shown.value(),
            property,
            "It is the property " + property + ", where a shape has that.",
            shown.isOwn());
  }

  private Optional<Shown<Value>> valueOf(int index, String name, ValueType type) {
    DerivedShape shape = shapes.get(index);
    Choices own = members.get(level.scope() == Level.Scope.SHAPE ? index : 0).own;
    if (own.attributes().containsKey(name)) {
      Value value = own.attributes().get(name);
      return Optional.of(chosenAt(level, value.convertTo(type).orElse(value)));
    }
    if (isStronger(shape.shape().cascade().originOf(name))) {
      return Optional.empty();
    }
    // A shape that failed at once has no values but those that it was given.
    return Optional.ofNullable(shape.model().attributes().get(name))
        .or(() -> Optional.ofNullable(shape.shape().assignment().shape().attributes().get(name)))
        .map(
            value ->
                derived(
                    value,
                    model.orElseThrow().result().originOf(shape.key(), name),
                    name,
                    own.connections().containsKey(name)));
  }

  private Shown<Value> derived(Value value, Origin origin, String name, boolean isConnectedHere) {
    if (origin instanceof Origin.Chosen chosen) {
      return chosenAt(chosen.level(), value);
    }
    if (origin instanceof Origin.Scaled) {
      return new Shown<>(
          Optional.of(value), "target", "It is " + origin.label() + ".", isConnectedHere);
    }
    if (origin instanceof Origin.Property property) {
      String source =
          property.givenBy().orElse(property.name().equals(name) ? "property" : property.name());
      return new Shown<>(
          Optional.of(value), source, "It is the " + property.label() + ".", isConnectedHere);
    }
    return new Shown<>(
        Optional.of(value), "rule", "It is the rule file's default.", isConnectedHere);
  }

  private <T> Shown<Optional<T>> setting(
      Function<Choices, Optional<T>> part, Function<Cascade, Optional<Level>> origin) {
    return members.stream()
        .map(
            member -> {
              Optional<T> value = part.apply(member.merged);
              return (part.apply(member.own).isPresent()
                      ? Optional.of(level)
                      : origin.apply(member.cascade))
                  .map(at -> chosenAt(at, value))
                  .orElseGet(() -> new Shown<>(Optional.of(value), "", "", false));
            })
        .reduce(Shown::and)
        .orElseThrow();
  }

  private <T> Shown<T> chosenAt(Level at, T value) {
    if (!isScene) {
      return new Shown<>(Optional.of(value), "user", "You set this value.", true);
    }
    String where = at.scenario().map(name -> " in the scenario " + name).orElse("");
    String whose = new Level(at.scope(), Optional.empty()).label();
    return new Shown<>(
        Optional.of(value),
        at.label(),
        "It is set for the " + whose + where + ".",
        at.equals(level));
  }

  private boolean isStronger(Optional<Level> other) {
    return other.filter(it -> it.scope().compareTo(level.scope()) > 0).isPresent();
  }

  private Optional<Program> programOf(Path file) {
    return model.flatMap(derived -> derived.programOf(file));
  }

  private static String styleOf(Choices choices) {
    return choices.style().orElse(Program.DEFAULT_STYLE);
  }
}
