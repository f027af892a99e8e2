package org.cga.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.raster.Terrain;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.district.KeptFiles;
import org.cga.scene.district.LayeredShapes;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;
import org.cga.scene.site.Site;
import org.cga.scene.site.StaticModels;
import org.cga.scene.site.ZonedShapes;
import org.cga.scene.site.Zones;

/** Lays the shapes of one layer on the zones, the rasters and the terrain that its recipe names. */
record LayerSite(LayerSources.Recipe recipe, KeptFiles files, ContentLoader loader) {
  InitialShape placed(Source.StaticModel model, Consumer<String> warnings) throws IOException {
    Site site = Site.in(recipe.system());
    Relief ground = anywhere -> 0;
    for (Layer layer : recipe.site()) {
      ground =
          new Terrain(
              site.under(files.heightsOf(((Source.Terrain) layer.source()).heights(), warnings)));
    }
    Vec3 position = model.position();
    Frame placing =
        new Frame(
            position.with(Axis.Y, position.y() + ground.heightAt(position)),
            Rotation.about(Axis.Y, model.rotation()));
    InitialShape.Builder shape =
        StaticModels.shapeOf(model.file(), placing, model.scale(), loader, warnings);
    site.place().ifPresent(shape::georeference);
    return shape.build();
  }

  /** The result closes the shapes, and so does a failure. */
  ShapeSource under(PeekedShapes shapes, Consumer<String> warnings) throws IOException {
    return onRasters(zoned(shapes, warnings), warnings);
  }

  /** Where two layers have a property, the first counts. */
  private ShapeSource zoned(PeekedShapes shapes, Consumer<String> warnings) throws IOException {
    ShapeSource zoned = shapes;
    try {
      for (Layer layer : recipe.site()) {
        if (layer.source() instanceof Source.Zones zones) {
          Map<String, String> options = new HashMap<>(zones.options());
          if (LayerSources.isMap(zones.file(), loader)) {
            options.putAll(
                MapDecoder.optionsToMatch(shapes.first().flatMap(InitialShape::georeference)));
          }
          Zones areas =
              files.zonesOf(
                  zones.file(),
                  List.of(layer.name(), options),
                  said -> read(layer.name(), zones.file(), options, said),
                  warnings);
          zoned = new ZonedShapes(zoned, areas, zones.cuts());
        }
      }
    } catch (IOException | RuntimeException failure) {
      shapes.close();
      throw failure;
    }
    return zoned;
  }

  private Zones read(
      String layer, Path file, Map<String, String> options, Consumer<String> warnings)
      throws IOException {
    try (ShapeSource areas = loader.shapes(FolderWorkspace.open(file), options, warnings)) {
      return Zones.of(layer, areas);
    } catch (IllegalArgumentException wrongOption) {
      throw new FormatException(FolderWorkspace.open(file), wrongOption.getMessage(), wrongOption);
    }
  }

  private ShapeSource onRasters(ShapeSource shapes, Consumer<String> warnings) throws IOException {
    Optional<Path> fronts = Optional.empty();
    if (recipe.source() instanceof Source.Shapes file) {
      fronts = file.fronts();
    } else if (recipe.source() instanceof Source.Lot lot) {
      fronts = lot.fronts();
    }
    Optional<SiteLayers.RasterLayer> terrain = Optional.empty();
    Map<String, SiteLayers.RasterLayer> rasters = new HashMap<>();
    for (Layer layer : recipe.site()) {
      if (layer.source() instanceof Source.Terrain ground) {
        terrain = Optional.of(ground.heights());
      } else if (layer.source() instanceof Source.Raster raster) {
        rasters.put(raster.attribute(), raster.values());
      }
    }
    SiteLayers layers = new SiteLayers(fronts, terrain, rasters);
    return layers.equals(SiteLayers.NONE)
        ? shapes
        : LayeredShapes.of(shapes, layers, recipe.isAlone(), files, loader, warnings);
  }
}
