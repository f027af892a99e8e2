package org.cga.preview.internal.scenes;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.Draft;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.document.Source;
import org.cga.scene.settings.TestLot;

/** The kinds of layer that can be added to a scene. */
enum LayerKind {
  SHAPES("Shapes", "Footprints or lots from a map, or the groups of a 3D file."),
  STREETS("Streets", "Centre lines from a map, which give streets, blocks and lots."),
  GROWN("Grown district", "A street network that is grown, with its blocks and lots."),
  DRAWN("Drawing", "Streets and shapes that you draw in the preview."),
  BLOCKS("Blocks", "Polygons from a map, each divided into lots."),
  ZONES("Zones", "Polygons from a map, which give their properties to the shapes in them."),
  RASTER("Raster", "A grid or picture that gives each shape the value at its middle."),
  TERRAIN("Terrain", "A grid or picture of heights, on which all shapes lie."),
  BACKDROP("Backdrop", "A georeferenced picture on the ground."),
  MODEL("Static model", "A 3D file that is shown as it is."),
  LOT("Test lot", "One of the built-in lots.");

  private final String title;
  private final String description;

  LayerKind(String title, String description) {
    this.title = title;
    this.description = description;
  }

  static LayerKind of(Source source) {
    if (source instanceof Source.Streets streets) {
      if (streets.options().containsKey(DistrictOptions.STREETS.key())) {
        return STREETS;
      }
      return DistrictOptions.isBlank(DistrictOptions.of(streets.options())) ? DRAWN : GROWN;
    }
    return Map.<Class<?>, LayerKind>of(
            Source.Shapes.class, SHAPES,
            Source.Blocks.class, BLOCKS,
            Source.Zones.class, ZONES,
            Source.Raster.class, RASTER,
            Source.Terrain.class, TERRAIN,
            Source.Backdrop.class, BACKDROP,
            Source.StaticModel.class, MODEL,
            Source.Lot.class, LOT)
        .get(source.getClass());
  }

  String title() {
    return title;
  }

  String description() {
    return description;
  }

  boolean hasFile() {
    return this != GROWN && this != DRAWN && this != LOT;
  }

  /** What a file dialog offers first. */
  List<String> extensions() {
    Extensions installed = Extensions.installed();
    List<String> maps = installed.fileExtensions(ShapeDecoder.class);
    List<String> models = installed.fileExtensions(GeometryDecoder.class);
    List<String> pictures = installed.fileExtensions(ImageDecoder.class);
    return switch (this) {
      case SHAPES -> Stream.concat(maps.stream(), models.stream()).toList();
      case STREETS, BLOCKS, ZONES -> maps;
      case RASTER, TERRAIN -> Stream.concat(Stream.of("asc"), pictures.stream()).toList();
      case BACKDROP -> pictures;
      case MODEL -> models;
      case GROWN, DRAWN, LOT -> List.of();
    };
  }

  /**
   * A source with the usual settings.
   *
   * @param name that of the layer, which a raster gives to its property
   * @param taken the box round the shapes that the scene has: a grown district is put east of it
   */
  Source create(String name, Optional<Path> file, Optional<Bounds> taken) {
    return switch (this) {
      case SHAPES -> new Source.Shapes(file.orElseThrow());
      case STREETS ->
          new Source.Streets(Map.of(DistrictOptions.STREETS.key(), file.orElseThrow().toString()));
      case GROWN -> grownBeside(taken);
      case DRAWN -> Draft.BLANK;
      case BLOCKS ->
          new Source.Blocks(file.orElseThrow(), Map.of(), Optional.empty(), Map.of(), Map.of());
      case ZONES -> new Source.Zones(file.orElseThrow(), Map.of(), false);
      case RASTER -> new Source.Raster(name, raster(file.orElseThrow()));
      case TERRAIN -> new Source.Terrain(raster(file.orElseThrow()), false);
      case BACKDROP -> new Source.Backdrop(file.orElseThrow());
      case MODEL -> new Source.StaticModel(file.orElseThrow(), Vec3.ZERO, 0, 1);
      case LOT -> new Source.Lot(TestLot.RECTANGLE, Optional.empty());
    };
  }

  private static Source grownBeside(Optional<Bounds> taken) {
    Map<String, String> options = new HashMap<>(Map.of(DistrictOptions.GROW.key(), "grid"));
    double reach = 0.55 * DistrictOptions.of(options).number(DistrictOptions.EXTENT);
    taken.ifPresent(
        box ->
            options.put(
                DistrictOptions.CENTER.key(),
                Math.round(box.max().x() + reach) + "," + Math.round(-box.center().z())));
    return new Source.Streets(options);
  }

  private static SiteLayers.RasterLayer raster(Path file) {
    return new SiteLayers.RasterLayer(file, Optional.empty(), Optional.empty());
  }
}
