package org.cga.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.raster.RasterFiles;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.scene.district.District;
import org.cga.scene.district.Districts;
import org.cga.scene.district.GivenBlocks;
import org.cga.scene.district.KeptFiles;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;
import org.cga.scene.site.Site;

/** Opens the shapes of a scene's layers: all in one coordinate system, and on its site. */
final class LayerSources {
  /**
   * All that decides a layer's shapes, besides the content of files.
   *
   * @param system the coordinate system that it must be built in
   * @param site the layers that lie under shapes
   * @param isAlone whether it is the only layer for rules on a site
   */
  record Recipe(Source source, Optional<String> system, List<Layer> site, boolean isAlone) {
    List<Path> files() {
      return Stream.concat(
              source.files().stream(), site.stream().flatMap(it -> it.source().files().stream()))
          .toList();
    }
  }

  private final ScenePlan plan;
  private final ContentLoader loader;
  private final Map<Source, Optional<String>> systems;
  private final Districts districts;
  private final KeptFiles files;
  private final Map<Source, District> laidOut = new HashMap<>();
  private Optional<SceneStreets> streets = Optional.empty();

  /** With nothing kept. */
  LayerSources(ScenePlan plan, ContentLoader loader) {
    this(plan, loader, new HashMap<>(), new Districts(), new KeptFiles());
  }

  /** The map holds the coordinate system of each source that was opened by itself. */
  LayerSources(
      ScenePlan plan,
      ContentLoader loader,
      Map<Source, Optional<String>> systems,
      Districts districts,
      KeptFiles files) {
    this.districts = districts;
    this.files = files;
    this.plan = plan;
    this.loader = loader;
    this.systems = systems;
  }

  KeptFiles files() {
    return files;
  }

  /** The layers that would lie under all shapes, were their files not missing. */
  List<Layer> missingSite() {
    return plan.layers().stream().filter(it -> it.source().liesUnder() && !isAtHand(it)).toList();
  }

  Recipe recipeOf(Layer layer) {
    List<Layer> site =
        plan.layers().stream()
            .filter(it -> layer.source().takesRules() || bears(it, layer))
            .filter(it -> it.source().liesUnder() && isAtHand(it))
            .toList();
    return new Recipe(
        layer.source(),
        systemFor(layer.source()),
        site,
        site.isEmpty() || plan.hasOneLayerForRules());
  }

  private static boolean bears(Layer under, Layer layer) {
    return under.source() instanceof Source.Terrain && layer.source() instanceof Source.StaticModel;
  }

  /** Of a lone rule file's layers, one that is missing is refused when it is read. */
  private boolean isAtHand(Layer layer) {
    return plan.isLone() || layer.source().files().stream().allMatch(Files::isRegularFile);
  }

  /** For a single pass, which knows nothing of the shapes ahead. */
  AdmittedShapes.Opened stream(Layer layer, Consumer<String> warnings) throws IOException {
    return new AdmittedShapes.Opened(
        ScoredShapes.ifWanted(open(layer, warnings), plan, layer, this::streets, () -> false),
        Set.of());
  }

  /** Once all layers are open. */
  SceneStreets streets() {
    streets = streets.or(() -> Optional.of(SceneStreets.of(plan, this::laidOut, loader)));
    return streets.orElseThrow();
  }

  /** The initial shapes of a layer; none for one that only lies under others. */
  ShapeSource open(Layer layer, Consumer<String> warnings) throws IOException {
    if (plan.given().isPresent()) {
      return plan.given().get();
    }
    Recipe recipe = recipeOf(layer);
    Source source = layer.source();
    Optional<Iterable<InitialShape>> own = plan.ownShapesOf(layer);
    if (own.isPresent()) {
      if (!source.equals(new Source.Lot(TestLot.RECTANGLE, Optional.empty()))
          || !recipe.site.isEmpty()) {
        warnings.accept(
            plan.usualChoicesOf(layer).rules().orElseThrow().getFileName()
                + " lays out its own cells, so no other shapes are used");
      }
      return own.get()::iterator;
    }
    if (!isAtHand(layer)) {
      Path missing =
          source.files().stream().filter(it -> !Files.isRegularFile(it)).findFirst().orElseThrow();
      throw new FormatException(missing + ": there is no such file");
    }
    LayerSite site = new LayerSite(recipe, files, loader);
    if (source instanceof Source.StaticModel model) {
      return ShapeSource.of(List.of(site.placed(model, warnings)));
    } else if (!source.takesRules()) {
      return ShapeSource.of(List.of());
    }
    Map<String, String> required =
        plan.isLone() ? plan.usualChoicesOf(layer).connections() : Map.of();
    PeekedShapes plain = plain(source, recipe.system, required, warnings);
    return site.under(plain, warnings);
  }

  District districtOf(Source.Streets streets, Consumer<String> warnings) throws IOException {
    District district =
        districts.layOut(
            in(systemFor(streets), streets.options()), streets.edits(), loader, warnings);
    laidOut.put(streets, district);
    return district;
  }

  /** The district of a layer that was opened. */
  Optional<District> laidOut(Layer layer) {
    return Optional.ofNullable(laidOut.get(layer.source()));
  }

  private PeekedShapes plain(
      Source source,
      Optional<String> system,
      Map<String, String> required,
      Consumer<String> warnings)
      throws IOException {
    if (source instanceof Source.Streets streets) {
      return new PeekedShapes(ShapeSource.of(districtOf(streets, warnings).plan().shapes()));
    }
    PeekedShapes shapes =
        new PeekedShapes(
            source instanceof Source.Blocks blocks
                ? lotsOf(blocks, system, warnings)
                : choiceOf(source, system, required).open(loader, warnings));
    if (system.isEmpty()) {
      systems.put(
          source,
          shapes
              .first()
              .flatMap(InitialShape::georeference)
              .map(
                  place ->
                      MapDecoder.optionsToMatch(Optional.of(place)).get(MapDecoder.CRS.key())));
    }
    return shapes;
  }

  private ShapeSource lotsOf(
      Source.Blocks blocks, Optional<String> system, Consumer<String> warnings) throws IOException {
    ShapeChoice map =
        choiceOf(
                new Source.Shapes(blocks.file(), blocks.options(), blocks.fronts()),
                system,
                Map.of())
            .withLayers(new SiteLayers(blocks.fronts(), Optional.empty(), Map.of()));
    return GivenBlocks.divided(
        map.open(loader, warnings), blocks.division(), blocks.divisions(), warnings);
  }

  private ShapeChoice choiceOf(Source source, Optional<String> system, Map<String, String> required)
      throws FormatException {
    if (source instanceof Source.Shapes file) {
      return new ShapeChoice.ShapeFile(
          file.file(),
          in(system.filter(any -> isMap(file.file(), loader)), file.options()),
          required);
    } else if (source instanceof Source.Lot lot) {
      return lot.lot();
    }
    throw new FormatException("this kind of layer is not supported");
  }

  Optional<String> systemFor(Source source) {
    return new SceneSystem(plan.scene(), this::systemOf).requiredOf(source);
  }

  private Optional<String> systemOf(Source source) {
    if (!systems.containsKey(source)) {
      try {
        if (source instanceof Source.Streets) {
          systems.put(source, districts.sourceOf(source.options(), loader, warning -> {}).system());
        } else if (!source.takesRules()) {
          systems.put(source, Site.systemFor(RasterFiles.read(source.files().get(0), note -> {})));
        } else {
          plain(source, Optional.empty(), Map.of(), warning -> {}).close();
        }
      } catch (IOException | UncheckedIOException reportedAsItsOwnLayer) {
        systems.put(source, Optional.empty());
      }
    }
    return systems.get(source);
  }

  static boolean isMap(Path file, ContentLoader loader) {
    return loader
        .extensions()
        .forFile(ShapeDecoder.class, file.toString())
        .filter(decoder -> decoder.options().contains(MapDecoder.CRS))
        .isPresent();
  }

  private static Map<String, String> in(Optional<String> system, Map<String, String> options)
      throws FormatException {
    Map<String, String> placed = new HashMap<>(options);
    if (system.isPresent()) {
      String own = placed.put(MapDecoder.CRS.key(), system.get());
      if (own != null && !own.equalsIgnoreCase(system.get())) {
        throw new FormatException(
            "it is to be built in %s, but the scene in %s; to name the system of its file, use 'source-crs'"
                .formatted(own, system.get()));
      }
    }
    return placed;
  }
}
