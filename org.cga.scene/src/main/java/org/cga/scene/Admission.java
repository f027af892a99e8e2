package org.cga.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.SceneShape.Standing;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Level;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.site.Zones;

/** Gives the shapes of one layer their ids, rules and values, one by one. Not thread-safe. */
final class Admission {
  private record Rules(Program program, String style) {}

  /** A cascade, merged once for all the shapes that share it. */
  private record Chosen(Cascade cascade, Choices choices) {
    Chosen(Cascade cascade) {
      this(cascade, cascade.merged());
    }
  }

  private final ScenePlan plan;
  private final Layer layer;
  private final ShapeIds ids;
  private final Set<String> overridden;
  private final Chosen usual;
  private final Chosen forStreets;
  private final Map<Rules, ShapeCheck> checks = new LinkedHashMap<>();
  private final Map<Program, ExistingShapes> existing = new HashMap<>();
  private final Set<String> matched = new HashSet<>();
  private final Set<String> properties = new TreeSet<>();
  private final Set<String> connected = new TreeSet<>();
  private final StaleChoices stale = new StaleChoices();
  private int skipped;

  /** The ids are those that several of the layer's shapes have, as far as that is known. */
  Admission(ScenePlan plan, Layer layer, Set<String> repeatedIds) {
    this.plan = plan;
    this.layer = layer;
    overridden =
        plan.choicesOf(layer)
            .flatMap(level -> level.overrides().keySet().stream())
            .collect(Collectors.toSet());
    ids = new ShapeIds(repeatedIds, overridden);
    usual = chosenFor(List.of(), false);
    forStreets = chosenFor(List.of(), true);
  }

  SceneShape admit(InitialShape read) {
    Map<String, String> givers = Zones.giversOf(read);
    InitialShape source =
        ids.identified(givers.isEmpty() ? read : Zones.unmarked(read, givers.keySet()));
    ShapeKey key = new ShapeKey(layer.name(), source.id().orElseThrow());
    // An override under an id that several shapes share is for all of them.
    List<String> own =
        List.of(read.id().orElse(key.id()), key.id()).stream()
            .distinct()
            .filter(overridden::contains)
            .toList();
    matched.addAll(own);
    Chosen chosen =
        own.isEmpty()
            ? (SceneShape.isStreet(source) ? forStreets : usual)
            : chosenFor(own, SceneShape.isStreet(source));
    properties.addAll(source.attributes().keySet());
    connected.addAll(chosen.choices.connections().values());
    Optional<Assignment> ruled =
        chosen
            .choices
            .rules()
            .map(plan.programs()::get)
            .flatMap(program -> assign(source, givers.keySet(), chosen, program));
    Standing lacking = chosen.choices.rules().isEmpty() ? Standing.BARE : Standing.SKIPPED;
    skipped += ruled.isEmpty() && lacking == Standing.SKIPPED ? 1 : 0;
    return new SceneShape(
        key,
        source,
        Map.copyOf(givers),
        chosen.cascade,
        ruled.isPresent() ? Standing.RULED : lacking,
        ruled.orElseGet(() -> BareShapes.assign(source)),
        Map.of());
  }

  private Chosen chosenFor(List<String> ownIds, boolean isStreet) {
    return new Chosen(plan.scene().cascadeOf(plan.scenario(), layer.name(), ownIds, isStreet));
  }

  private Optional<Assignment> assign(
      InitialShape source, Set<String> fromZones, Chosen chosen, Program program) {
    Choices choices = chosen.choices;
    ShapeCheck check =
        checks.computeIfAbsent(
            new Rules(program, choices.style().orElse(Program.DEFAULT_STYLE)),
            rules ->
                new ShapeCheck(
                    program.info(), rules.style, plan.scene().options().allowsDefaults()));
    for (Cascade.Entry entry : chosen.cascade.entries()) {
      if (entry.level().scope() == Level.Scope.SHAPE) {
        stale.noteOverride(source.id().orElseThrow(), entry.choices(), program);
      }
    }
    boolean hasOwnRules = chosen.cascade.originOfRules().orElseThrow().scope() == Level.Scope.SHAPE;
    InitialShape spared =
        existing
            .computeIfAbsent(program, it -> new ExistingShapes(it.info()))
            .spared(source, fromZones, choices);
    return check.apply(choices, spared, hasOwnRules).map(shape -> new Assignment(program, shape));
  }

  /** Whether any shape so far has this property. */
  boolean hasProperty(String name) {
    return properties.contains(name);
  }

  int skipped() {
    return skipped;
  }

  /** What is to be said once for all the shapes so far. */
  List<String> warnings() {
    List<String> all = new ArrayList<>(stale.warnings());
    checks.values().forEach(check -> all.addAll(check.warnings()));
    return all.stream().distinct().toList();
  }

  /** Once all shapes are admitted: what makes their models other than the scene asks for. */
  List<String> errors() {
    return connected.stream()
        .filter(property -> !properties.contains(property))
        .map(
            property ->
                "no shape has the property '%s', to which an attribute is connected%s"
                    .formatted(property, Suggestions.didYouMean(property, properties)))
        .toList();
  }

  /** Once all shapes are admitted: the overrides that none of them took. */
  List<Orphan> orphans() {
    List<Orphan> orphans = new ArrayList<>();
    for (Optional<String> owner : SceneDocument.baseAnd(plan.scenario())) {
      plan.scene()
          .choicesIn(owner, layer.name())
          .overrides()
          .forEach(
              (id, choices) -> {
                if (!matched.contains(id)) {
                  orphans.add(new Orphan(owner, new ShapeKey(layer.name(), id), choices));
                }
              });
    }
    return orphans;
  }
}
