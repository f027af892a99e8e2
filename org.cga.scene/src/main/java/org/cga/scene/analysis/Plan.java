package org.cga.scene.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.SceneRun;
import org.cga.scene.SceneStreets;
import org.cga.scene.Scenery;
import org.cga.scene.analysis.surface.Setting;
import org.cga.scene.analysis.surface.Surfaces;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.SceneResult;
import org.cga.scene.report.ReportTable;
import org.cga.scene.site.Ground;

/**
 * What is analysed: the models of all layers.
 *
 * @param keys one for each model
 * @param scenery the terrain or the backdrops
 */
public record Plan(
    List<ShapeKey> keys,
    List<Model> models,
    List<Model> scenery,
    Ground ground,
    SceneStreets streets) {
  /** Stands for a layer in a table: the ground that belongs to no shape. */
  static final String OPEN_GROUND = "(open ground)";

  /** Gathers a plan from a run, model by model. */
  public static final class Collector {
    private final List<ShapeKey> keys = new ArrayList<>();
    private final List<Model> models = new ArrayList<>();

    /** For the model that the run's listener is being handed. */
    public void add(SceneRun run, Model model) {
      keys.add(run.current().key());
      models.add(model);
    }

    /** For a run that has derived all its shapes. */
    public Plan finish(SceneRun run) {
      Scenery scenery = run.scenery();
      return new Plan(
          List.copyOf(keys),
          List.copyOf(models),
          scenery.models(),
          scenery.ground(),
          run.streets());
    }
  }

  public static Plan of(SceneResult result) {
    return new Plan(
        result.shapes().stream().map(shape -> shape.key()).toList(),
        result.models(),
        result.scenery(),
        result.ground(),
        result.streets());
  }

  /** Those that have shapes. */
  public List<String> layers() {
    return keys.stream().map(ShapeKey::layer).distinct().toList();
  }

  Optional<Georeference> georeference() {
    return models.stream().flatMap(it -> it.initialShape().georeference().stream()).findFirst();
  }

  /** The height of the lowest initial shape. */
  double lowest() {
    return models.stream()
        .mapToDouble(model -> model.initialShape().geometry().bounds().min().y())
        .min()
        .orElse(0);
  }

  /** All models, to be measured around those of one layer, or else of all. */
  Setting setting(Optional<String> around, BooleanSupplier cancelled) {
    if (around.isPresent() && !layers().contains(around.get())) {
      throw new IllegalArgumentException(
          "no layer '%s' has shapes%s"
              .formatted(around.get(), Suggestions.didYouMean(around.get(), layers())));
    }
    return new Setting(
        models,
        scenery,
        model -> around.map(keys.get(model).layer()::equals).orElse(true),
        cancelled);
  }

  /** The layer and the shape of each row that an owner of faces counts in, the widest first. */
  List<List<String>> rowsOf(int owner) {
    List<String> total = List.of(ReportTable.TOTAL, ReportTable.TOTAL);
    if (owner == Surfaces.GROUND) {
      return List.of(total, List.of(OPEN_GROUND, ReportTable.TOTAL));
    }
    ShapeKey key = keys.get(owner);
    return List.of(total, List.of(key.layer(), ReportTable.TOTAL), List.of(key.layer(), key.id()));
  }
}
