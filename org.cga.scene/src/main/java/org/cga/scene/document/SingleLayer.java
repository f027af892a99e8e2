package org.cga.scene.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Program;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;

/** Makes a scene of a rule file and its settings. */
final class SingleLayer {
  private SingleLayer() {}

  static SceneDocument sceneOf(Path ruleFile, RuleSettings settings) {
    SiteLayers site = settings.shapes().layers();
    Map<String, String> connections = new HashMap<>();
    Source source;
    if (settings.shapes().base() instanceof ShapeChoice.ShapeFile file) {
      source = new Source.Shapes(file.path(), file.options(), site.streets());
      connections.putAll(file.map());
      // In settings, a raster wins over a property.
      connections.keySet().removeAll(site.rasters().keySet());
    } else if (settings.shapes().base() instanceof ShapeChoice.District district) {
      source = new Source.Streets(district.options());
    } else {
      source = new Source.Lot((TestLot) settings.shapes().base(), site.streets());
    }
    Choices choices =
        new Choices(
            Optional.of(ruleFile),
            settings.startRule(),
            Optional.of(settings.style()).filter(style -> !style.equals(Program.DEFAULT_STYLE)),
            Optional.of(settings.seed()).filter(seed -> seed != 0),
            settings.attributes(),
            connections);
    SceneDocument scene =
        SceneDocument.EMPTY
            .withOptions(
                new SceneOptions(Optional.empty(), settings.distances(), settings.allowsDefaults()))
            .withLayer(
                new Layer(
                    "Shapes", true, source, new LayerChoices(choices, Choices.NONE, Map.of())));
    for (Map.Entry<String, SiteLayers.RasterLayer> raster : site.rasters().entrySet()) {
      Source values = new Source.Raster(raster.getKey(), raster.getValue());
      scene = scene.withLayer(new Layer("Raster " + raster.getKey(), values));
    }
    return site.terrain().isEmpty()
        ? scene
        : scene.withLayer(new Layer("Terrain", new Source.Terrain(site.terrain().get(), false)));
  }
}
