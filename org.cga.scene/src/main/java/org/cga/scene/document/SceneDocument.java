package org.cga.scene.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.settings.RuleSettings;

/**
 * A scene: which rules run on which shapes, with which values. Where a method takes a scenario, an
 * empty one means the base, which all scenarios share. A name that is unknown or taken gives an
 * {@link IllegalArgumentException} with a message for the user.
 */
public record SceneDocument(
    List<Layer> layers,
    Map<String, Scenario> scenarios,
    Map<String, Viewpoint> cameras,
    SceneOptions options,
    ReportChoices reports) {
  public static final SceneDocument EMPTY =
      new SceneDocument(List.of(), Map.of(), Map.of(), SceneOptions.DEFAULT, ReportChoices.NONE);

  public SceneDocument {
    layers = List.copyOf(layers);
    scenarios = Maps.ordered(scenarios);
    cameras = Maps.ordered(cameras);
    Set<String> names = new HashSet<>();
    for (Layer layer : layers) {
      if (!names.add(layer.name())) {
        throw new IllegalArgumentException("there is a layer '" + layer.name() + "' already");
      }
    }
    if (scenarios.keySet().stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("a scenario needs a name");
    }
  }

  /** A rule file with its settings, as a scene with one layer of shapes. */
  public static SceneDocument of(Path ruleFile, RuleSettings settings) {
    return SingleLayer.sceneOf(ruleFile, settings);
  }

  /** The layer as the base has it. */
  public Layer layer(String name) {
    return layers.stream()
        .filter(layer -> layer.name().equals(name))
        .findFirst()
        .orElseThrow(() -> unknown("layer", name, layers.stream().map(Layer::name).toList()));
  }

  public Scenario scenario(Optional<String> name) {
    if (name.isPresent() && !scenarios.containsKey(name.get())) {
      throw unknown("scenario", name.get(), scenarios.keySet());
    }
    return name.map(scenarios::get).orElse(Scenario.UNCHANGED);
  }

  /**
   * The layers with the sources that they have in a scenario, and enabled as they are there. Their
   * choices stay those of the base: see {@link #cascadeOf}.
   */
  public List<Layer> layersIn(Optional<String> scenario) {
    Scenario changes = scenario(scenario);
    return layers.stream()
        .map(
            layer ->
                new Layer(
                    layer.name(),
                    changes.changeOf(layer.name()).enabled().orElse(layer.enabled()),
                    changes.changeOf(layer.name()).source().orElse(layer.source()),
                    layer.choices()))
        .toList();
  }

  /** The maps, rasters and models of all layers, in any scenario and whether enabled or not. */
  public List<Path> files() {
    Stream<Source> changed =
        scenarios.values().stream()
            .flatMap(scenario -> scenario.changes().values().stream())
            .flatMap(change -> change.source().stream());
    return Stream.concat(layers.stream().map(Layer::source), changed)
        .flatMap(source -> source.files().stream())
        .distinct()
        .toList();
  }

  /** What the base itself, or the scenario itself, chooses for a layer. */
  public LayerChoices choicesIn(Optional<String> scenario, String layer) {
    return scenario.isEmpty()
        ? layer(layer).choices()
        : scenario(scenario).changeOf(layer).choices();
  }

  /**
   * The levels that have a say about a shape of a layer.
   *
   * @param ids those under which overrides are for it, the weakest first
   */
  public Cascade cascadeOf(
      Optional<String> scenario, String layer, List<String> ids, boolean isStreet) {
    List<Cascade.Entry> entries = new ArrayList<>();
    for (Level.Scope scope : Level.Scope.values()) {
      for (Optional<String> owner : baseAnd(scenario)) {
        LayerChoices own = choicesIn(owner, layer);
        List<Choices> chosen =
            switch (scope) {
              case LAYER -> List.of(own.all());
              case STREETS -> isStreet ? List.of(own.streets()) : List.of();
              case SHAPE -> ids.stream().map(own::overrideOf).toList();
            };
        chosen.forEach(it -> entries.add(new Cascade.Entry(new Level(scope, owner), it)));
      }
    }
    return new Cascade(entries);
  }

  /** The base, and then the scenario if it is not the base. */
  public static List<Optional<String>> baseAnd(Optional<String> scenario) {
    return scenario.isEmpty() ? List.of(scenario) : List.of(Optional.empty(), scenario);
  }

  /** Adds a layer at the end. */
  public SceneDocument withLayer(Layer layer) {
    List<Layer> more = new ArrayList<>(layers);
    more.add(layer);
    return withLayers(more);
  }

  public SceneDocument withoutLayer(String name) {
    return withLayers(layers.stream().filter(layer -> !layer.name().equals(name)).toList())
        .withEachScenario(changes -> Maps.without(changes, name));
  }

  public SceneDocument withLayerRenamed(String from, String to) {
    return replacing(from, old -> new Layer(to, old.enabled(), old.source(), old.choices()))
        .withEachScenario(changes -> Maps.renamed(changes, from, to));
  }

  public SceneDocument withLayerMoved(String name, int position) {
    List<Layer> moved = new ArrayList<>(layers);
    moved.remove(layer(name));
    moved.add(position, layer(name));
    return withLayers(moved);
  }

  public SceneDocument withEnabled(Optional<String> scenario, String layer, boolean enabled) {
    if (scenario.isEmpty()) {
      return replacing(layer, old -> new Layer(layer, enabled, old.source(), old.choices()));
    }
    Optional<Boolean> own = Optional.of(enabled).filter(it -> it != layer(layer).enabled());
    return changing(scenario, layer, old -> new LayerChange(own, old.source(), old.choices()));
  }

  /** A change in the base reaches the scenarios, but for the parts in which they differ. */
  public SceneDocument withSource(Optional<String> scenario, String layer, Source source) {
    Source base = layer(layer).source();
    if (source.getClass() != base.getClass()) {
      throw new IllegalArgumentException("the layer '" + layer + "' is of another kind");
    }
    if (scenario.isPresent()) {
      Optional<Source> own = Optional.of(source).filter(it -> !it.equals(base));
      return changing(scenario, layer, old -> new LayerChange(old.enabled(), own, old.choices()));
    }
    SceneDocument result =
        replacing(layer, old -> new Layer(layer, old.enabled(), source, old.choices()));
    for (Map.Entry<String, Scenario> each : scenarios.entrySet()) {
      Optional<Source> own = each.getValue().changeOf(layer).source();
      if (own.isPresent()) {
        Source followed = SourceJson.rebased(own.get(), base, source);
        result = result.withSource(Optional.of(each.getKey()), layer, followed);
      }
    }
    return result;
  }

  /** Changes what is chosen for all shapes of a layer. */
  public SceneDocument withChoices(
      Optional<String> scenario, String layer, UnaryOperator<Choices> change) {
    return choosing(scenario, layer, old -> old.withAll(change));
  }

  /** Changes what is chosen for a layer's streets, crossings and sidewalks. */
  public SceneDocument withStreetChoices(
      Optional<String> scenario, String layer, UnaryOperator<Choices> change) {
    return choosing(scenario, layer, old -> old.withStreets(change));
  }

  /** Changes what is chosen for single shapes. An override that chooses nothing is removed. */
  public SceneDocument withOverrides(
      Optional<String> scenario, Collection<ShapeKey> shapes, UnaryOperator<Choices> change) {
    Map<String, Set<String>> ids =
        shapes.stream()
            .collect(
                Collectors.groupingBy(
                    ShapeKey::layer, Collectors.mapping(ShapeKey::id, Collectors.toSet())));
    SceneDocument result = this;
    for (Map.Entry<String, Set<String>> layer : ids.entrySet()) {
      result =
          result.choosing(
              scenario, layer.getKey(), old -> old.withOverrides(layer.getValue(), change));
    }
    return result;
  }

  /** Adds a scenario that starts as a copy of another, or of the base. */
  public SceneDocument withScenario(String name, Optional<String> copyOf) {
    requireFree(name);
    return withScenarios(Maps.with(scenarios, name, scenario(copyOf)));
  }

  public SceneDocument withoutScenario(String name) {
    return withScenarios(Maps.without(scenarios, name));
  }

  public SceneDocument withScenarioRenamed(String from, String to) {
    if (!from.equals(to)) {
      requireFree(to);
    }
    return withScenarios(Maps.renamed(scenarios, from, to));
  }

  public SceneDocument withCamera(String name, Viewpoint camera) {
    return new SceneDocument(layers, scenarios, Maps.with(cameras, name, camera), options, reports);
  }

  public SceneDocument withoutCamera(String name) {
    return new SceneDocument(layers, scenarios, Maps.without(cameras, name), options, reports);
  }

  public SceneDocument withOptions(SceneOptions newOptions) {
    return new SceneDocument(layers, scenarios, cameras, newOptions, reports);
  }

  public SceneDocument withReports(ReportChoices newReports) {
    return new SceneDocument(layers, scenarios, cameras, options, newReports);
  }

  private SceneDocument choosing(
      Optional<String> scenario, String layer, UnaryOperator<LayerChoices> change) {
    Layer base = layer(layer);
    Layer chosen =
        new Layer(layer, base.enabled(), base.source(), change.apply(choicesIn(scenario, layer)));
    return scenario.isEmpty()
        ? replacing(layer, old -> chosen)
        : changing(
            scenario, layer, old -> new LayerChange(old.enabled(), old.source(), chosen.choices()));
  }

  private SceneDocument replacing(String name, UnaryOperator<Layer> change) {
    List<Layer> changed = new ArrayList<>(layers);
    changed.set(layers.indexOf(layer(name)), change.apply(layer(name)));
    return withLayers(changed);
  }

  private SceneDocument changing(
      Optional<String> scenario, String layer, UnaryOperator<LayerChange> change) {
    Scenario old = scenario(scenario);
    Scenario changed =
        new Scenario(Maps.with(old.changes(), layer, change.apply(old.changeOf(layer))));
    return withScenarios(Maps.with(scenarios, scenario.orElseThrow(), changed));
  }

  private SceneDocument withEachScenario(UnaryOperator<Map<String, LayerChange>> change) {
    Map<String, Scenario> changed = new LinkedHashMap<>(scenarios);
    changed.replaceAll((name, old) -> new Scenario(change.apply(old.changes())));
    return withScenarios(changed);
  }

  private SceneDocument withLayers(List<Layer> newLayers) {
    return new SceneDocument(newLayers, scenarios, cameras, options, reports);
  }

  private SceneDocument withScenarios(Map<String, Scenario> newScenarios) {
    return new SceneDocument(layers, newScenarios, cameras, options, reports);
  }

  private void requireFree(String scenario) {
    if (scenarios.containsKey(scenario)) {
      throw new IllegalArgumentException("there is a scenario '" + scenario + "' already");
    }
  }

  private static IllegalArgumentException unknown(
      String what, String name, Collection<String> known) {
    String hint = Suggestions.didYouMean(name, known);
    if (hint.isEmpty() && !known.isEmpty()) {
      hint = "; the scene has " + String.join(", ", known);
    }
    return new IllegalArgumentException("there is no " + what + " '" + name + "'" + hint);
  }
}
