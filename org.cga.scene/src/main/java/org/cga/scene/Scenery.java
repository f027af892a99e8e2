package org.cga.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.Terrain;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.district.KeptFiles;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;
import org.cga.scene.site.Backdrop;
import org.cga.scene.site.Ground;
import org.cga.scene.site.GroundMesh;
import org.cga.scene.site.Site;

/**
 * The terrain and the backdrops of a scene, as models. They are drawn, but are no shapes: nothing
 * selects them, and no query or report sees them.
 *
 * @param exported those of the models that are written too
 * @param isStretched whether the terrain has no place of its own, and so follows the shapes
 */
public record Scenery(
    List<Model> models,
    List<Model> exported,
    Ground ground,
    boolean isStretched,
    List<SceneProblem> problems) {
  public static final Scenery NONE =
      new Scenery(List.of(), List.of(), Ground.LEVEL, false, List.of());

  /** Of the enabled layers, those that make scenery. */
  static List<Layer> layersOf(ScenePlan plan) {
    return plan.layers().stream()
        .filter(
            it -> it.source() instanceof Source.Terrain || it.source() instanceof Source.Backdrop)
        .filter(it -> it.source().files().stream().allMatch(Files::isRegularFile))
        .toList();
  }

  /** Of several terrains the last counts. Later backdrops lie on earlier ones. */
  static Scenery of(List<Layer> layers, Site site, KeptFiles files, Generator generator) {
    List<SceneProblem> problems = new ArrayList<>();
    Map<String, Backdrop> backdrops = new LinkedHashMap<>();
    Optional<Layer> terrainLayer = Optional.empty();
    for (Layer layer : layers) {
      if (layer.source() instanceof Source.Backdrop picture) {
        try {
          backdrops.put(
              layer.name(),
              Backdrop.read(
                  picture.file(),
                  site,
                  generator.loader(),
                  note -> problems.add(SceneProblem.warning(layer.name(), note))));
        } catch (IOException failure) {
          problems.add(SceneProblem.error(layer.name(), IoProblems.describe(failure)));
        }
      } else {
        terrainLayer = Optional.of(layer);
      }
    }
    if (terrainLayer.isPresent()) {
      Layer layer = terrainLayer.get();
      Source.Terrain source = (Source.Terrain) layer.source();
      try {
        // The layers on it have given its warnings.
        Raster heights = files.heightsOf(source.heights(), note -> {});
        Terrain terrain = new Terrain(site.under(heights));
        Mesh mesh = GroundMesh.around(site.coarse(), terrain, List.copyOf(backdrops.values()));
        List<Model> drawn = modelOf(layer.name(), mesh, site, generator).stream().toList();
        Ground ground = drawn.isEmpty() ? Ground.LEVEL : Ground.of(terrain, mesh.bounds());
        return new Scenery(
            drawn,
            source.exported() ? drawn : List.of(),
            ground,
            heights.location().isEmpty(),
            problems);
      } catch (IOException failure) {
        problems.add(SceneProblem.error(layer.name(), IoProblems.describe(failure)));
      }
    }
    List<Model> models = new ArrayList<>();
    backdrops.forEach(
        (name, backdrop) ->
            modelOf(
                    name,
                    GroundMesh.level(backdrop, backdrops.size() - 1 - models.size()),
                    site,
                    generator)
                .ifPresent(models::add));
    return new Scenery(models, List.of(), Ground.LEVEL, false, problems);
  }

  private static Optional<Model> modelOf(String name, Mesh mesh, Site site, Generator generator) {
    if (mesh.faces().isEmpty()) {
      return Optional.empty();
    }
    InitialShape.Builder shape = InitialShape.builder(name, mesh).id(name);
    site.place().ifPresent(shape::georeference);
    Assignment bare = BareShapes.assign(shape.build());
    return Optional.of(generator.generate(bare.program(), bare.shape()));
  }
}
