package org.cga.scene.live;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.value.Value;
import org.cga.scene.Draft;
import org.cga.scene.Orphan;
import org.cga.scene.SceneProblem;
import org.cga.scene.SceneShape;
import org.cga.scene.SceneStreets;
import org.cga.scene.Scenery;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;
import org.cga.scene.site.Ground;

/** The models of one scenario of a scene. Immutable. */
public final class SceneResult {
  private final SceneDocument scene;
  private final Optional<String> scenario;
  private final List<DerivedShape> shapes;
  private final List<SceneProblem> problems;
  private final List<Orphan> orphans;
  private final Scenery scenery;
  private final Map<String, Draft> drafts;
  private final SceneStreets streets;
  private final Map<ShapeKey, DerivedShape> byKey = new HashMap<>();
  private final IdentityHashMap<Model, DerivedShape> byModel = new IdentityHashMap<>();

  SceneResult(
      SceneDocument scene,
      Optional<String> scenario,
      List<DerivedShape> shapes,
      List<SceneProblem> problems,
      List<Orphan> orphans,
      Scenery scenery,
      Map<String, Draft> drafts,
      SceneStreets streets) {
    this.streets = streets;
    this.drafts = Map.copyOf(drafts);
    this.scenery = scenery;
    this.scene = scene;
    this.scenario = scenario;
    this.shapes = List.copyOf(shapes);
    this.problems = List.copyOf(problems);
    this.orphans = List.copyOf(orphans);
    for (DerivedShape shape : shapes) {
      byKey.put(shape.key(), shape);
      byModel.put(shape.model(), shape);
    }
  }

  public SceneDocument scene() {
    return scene;
  }

  public Optional<String> scenario() {
    return scenario;
  }

  /** Layer by layer, each in the order of its source. */
  public List<DerivedShape> shapes() {
    return shapes;
  }

  public List<Model> models() {
    return shapes.stream().map(DerivedShape::model).toList();
  }

  /** The terrain and the backdrops, which are drawn but are no shapes. */
  public List<Model> scenery() {
    return scenery.models();
  }

  public SceneStreets streets() {
    return streets;
  }

  public Ground ground() {
    return scenery.ground();
  }

  /** What is amiss with the layers. What went wrong in a shape's rules is in its model. */
  public List<SceneProblem> problems() {
    return problems;
  }

  public List<Orphan> orphans() {
    return orphans;
  }

  /** A district's layer, to be edited; empty if it is of another kind, disabled or unreadable. */
  public Optional<Draft> draftOf(String layer) {
    return Optional.ofNullable(drafts.get(layer));
  }

  public Optional<DerivedShape> find(ShapeKey key) {
    return Optional.ofNullable(byKey.get(key));
  }

  public Optional<DerivedShape> shapeOf(Model model) {
    return Optional.ofNullable(byModel.get(model));
  }

  /** The levels that have a say about one of the shapes. */
  public Cascade choicesOf(ShapeKey key) {
    return find(key).orElseThrow().shape().cascade();
  }

  /** Where one of the shapes has an attribute's value from. */
  public Origin originOf(ShapeKey key, String attribute) {
    SceneShape shape = find(key).orElseThrow().shape();
    if (shape.targets().containsKey(attribute)) {
      return new Origin.Scaled(shape.targets().get(attribute));
    }
    Choices choices = shape.choices();
    if (choices.attributes().containsKey(attribute)) {
      return new Origin.Chosen(shape.cascade().originOf(attribute).orElseThrow());
    }
    Value given = shape.assignment().shape().attributes().get(attribute);
    if (given == null || given.text().isBlank()) {
      return new Origin.Rules();
    }
    String property = shape.propertyFeeding(attribute);
    Optional<String> giver =
        giverOf(property).or(() -> Optional.ofNullable(shape.givers().get(property)));
    return new Origin.Property(property, giver, shape.cascade().originOf(attribute));
  }

  private Optional<String> giverOf(String property) {
    return scene.layersIn(scenario).stream()
        .filter(Layer::enabled)
        .filter(
            it ->
                it.source() instanceof Source.Raster raster && raster.attribute().equals(property))
        .map(Layer::name)
        .reduce((earlier, later) -> later);
  }
}
