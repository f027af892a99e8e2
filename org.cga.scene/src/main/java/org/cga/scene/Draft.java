package org.cga.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.city.district.Succession;
import org.cga.city.drawing.Deformation;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingException;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.drawing.StreetStyle;
import org.cga.city.growth.Extension;
import org.cga.city.growth.Growth;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.scene.district.District;
import org.cga.scene.district.DistrictEdits;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.DrawingMap;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;
import org.locationtech.jts.geom.Geometry;

/**
 * A district's layer in one scenario, ready to be edited: its streets and shapes as one {@link
 * Drawing}, whether they were read, grown or drawn. Immutable. It reads no file and lays nothing
 * out, so a drag can ask it at each move.
 */
public final class Draft {
  /** The source of a layer that has only what is drawn in it. */
  public static final Source.Streets BLANK =
      new Source.Streets(Map.of(DistrictOptions.GROW.key(), "none"));

  private final SceneDocument scene;
  private final Optional<String> scenario;
  private final String layer;
  private final District laidOut;
  private final Source.Streets source;
  private final Optional<Drawing> drawing;

  private Draft(
      SceneDocument scene,
      Optional<String> scenario,
      String layer,
      District laidOut,
      Source.Streets source,
      Optional<Drawing> drawing) {
    this.scene = scene;
    this.scenario = scenario;
    this.layer = layer;
    this.laidOut = laidOut;
    this.source = source;
    this.drawing = drawing;
  }

  static Draft of(ScenePlan plan, Layer layer, District district) {
    Source.Streets source = (Source.Streets) layer.source();
    return new Draft(
        plan.scene(), plan.scenario(), layer.name(), district, source, Optional.empty());
  }

  /**
   * Reads and lays out a layer by itself.
   *
   * @throws IllegalArgumentException for the user, if the scene has no such district
   */
  public static Draft open(
      SceneDocument scene,
      Optional<String> scenario,
      String layer,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    Source.Streets source =
        sourceIn(scene, scenario, scene.layer(layer).name())
            .orElseThrow(
                () -> new IllegalArgumentException("the layer '" + layer + "' is no district"));
    ScenePlan plan = new ScenePlan(scene, scenario, Map.of(), false);
    return of(
        plan,
        new Layer(layer, source),
        new LayerSources(plan, loader).districtOf(source, warnings));
  }

  private static Optional<Source.Streets> sourceIn(
      SceneDocument scene, Optional<String> scenario, String layer) {
    return scene.layersIn(scenario).stream()
        .filter(it -> it.name().equals(layer) && it.source() instanceof Source.Streets)
        .map(it -> (Source.Streets) it.source())
        .findFirst();
  }

  public Drawing drawing() {
    return drawing.orElseGet(laidOut::drawing);
  }

  /** As they were last laid out, and before zones, rasters and a terrain have had their say. */
  public List<InitialShape> shapes() {
    return laidOut.plan().shapes();
  }

  public Optional<Georeference> place() {
    return laidOut.source().place();
  }

  /** That of the district's minor streets. */
  public StreetStyle usualStyle() {
    return StreetStyle.USUAL.withWidth(laidOut.options().number(DistrictOptions.STREET_WIDTH));
  }

  /** That of the streets which have none of their own. */
  public double sidewalkWidth() {
    return laidOut.options().number(DistrictOptions.SIDEWALK_WIDTH);
  }

  /** The drawing with streets that grow from some, with the district's block size and obstacles. */
  public Drawing grown(Collection<String> from, Growth.Pattern pattern, double reach, int seed) {
    List<Geometry> obstacles = new ArrayList<>(List.of(laidOut.source().obstacles()));
    drawing().shapes().values().forEach(shape -> obstacles.add(shape.polygon()));
    return StreetEdits.grow(
        drawing(),
        from,
        new Extension.Settings(
            pattern,
            reach,
            laidOut.options().number(DistrictOptions.BLOCK_SIZE),
            Shapes2d.union(obstacles),
            usualStyle().width() / 2 + sidewalkWidth(),
            seed),
        usualStyle());
  }

  /**
   * The layer after an edit. Its blocks and lots keep their ids and seeds as far as they remain.
   */
  public Draft with(Drawing edited) {
    if (edited.equals(drawing())) {
      return this;
    }
    DistrictEdits edits =
        new DistrictEdits(
            laidOut.source().system(),
            source.edits().changes().leadingTo(edited, laidOut.source().drawing()),
            Succession.marksAfter(
                    new Deformation(laidOut.drawing(), edited, sidewalkWidth()),
                    laidOut.plan(),
                    laidOut.marks(),
                    this::isOverridden)
                .beyond(laidOut.source().marks()));
    return new Draft(
        scene,
        scenario,
        layer,
        laidOut,
        new Source.Streets(source.options(), edits),
        Optional.of(edited));
  }

  /**
   * Writes the drawing as GeoJSON, from which {@code streets} reads the same district.
   *
   * @throws FormatException if the file is one that the scene is made from
   */
  public void writeMap(Path file) throws IOException {
    for (Path input : scene.files()) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new FormatException(
            file + ": the drawing would replace a file that the scene is made from");
      }
    }
    DrawingMap.write(
        drawing(), source.edits().marks().over(laidOut.source().marks()), place(), file);
  }

  private boolean isOverridden(String id) {
    return scene.layer(layer).choices().overrides().containsKey(id)
        || scene.scenarios().values().stream()
            .anyMatch(it -> it.changeOf(layer).choices().overrides().containsKey(id));
  }

  /** A scene with these edits in place of those that it has in this layer and scenario. */
  public SceneDocument applyTo(SceneDocument current) {
    Map<String, String> options = sourceIn(current, scenario, layer).orElse(source).options();
    return current.withSource(scenario, layer, source.withOptions(options));
  }

  /** Whether a scene has this layer as it is here. */
  public boolean isOf(SceneDocument current) {
    return counterpartIn(current).equals(Optional.of(source));
  }

  /**
   * With the edits of another state of the scene, as after an undo; empty if more than they differ.
   */
  public Optional<Draft> in(SceneDocument current) {
    try {
      return counterpartIn(current)
          .filter(other -> other.options().equals(source.options()))
          .map(
              other ->
                  new Draft(
                      current,
                      scenario,
                      layer,
                      laidOut,
                      other,
                      other.equals(source)
                          ? drawing
                          : Optional.of(laidOut.source().drawingWith(other.edits()))));
    } catch (DrawingException reportedWithTheLayer) {
      return Optional.empty();
    }
  }

  private Optional<Source.Streets> counterpartIn(SceneDocument current) {
    return scenario.stream().allMatch(current.scenarios()::containsKey)
        ? sourceIn(current, scenario, layer)
        : Optional.empty();
  }
}
