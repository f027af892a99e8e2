package org.cga.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Bounds;
import org.cga.scene.LayerSources.Recipe;
import org.cga.scene.district.District;
import org.cga.scene.district.Districts;
import org.cga.scene.district.KeptFiles;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;
import org.cga.scene.site.Site;

/** The shapes that were read for a scene's layers, so that an edit reads no file again. */
public final class KeptLayers {
  private record Content(
      List<InitialShape> shapes,
      Set<String> repeatedIds,
      List<String> warnings,
      boolean isCut,
      Optional<District> district) {}

  private record Ground(
      List<Layer> layers, Optional<Georeference.Crs> system, Optional<Bounds> bounds) {}

  private record Made(Scenery scenery, Optional<Bounds> bounds) {}

  private static final Pattern COMPANION =
      Pattern.compile("(?is).*\\.(dbf|shx|prj|cpg|wld|\\w{2,4}w|gpkg-wal)");

  private final Map<Ground, Made> sceneries = new HashMap<>();
  private final Map<Optional<String>, Ground> grounds = new HashMap<>();
  private final Map<Recipe, Content> contents = new HashMap<>();
  private final Map<Source, Optional<String>> systems = new HashMap<>();
  private final Map<Optional<String>, SceneStreets> streets = new HashMap<>();
  private final Districts districts = new Districts();
  private final KeptFiles files = new KeptFiles();

  /** By scenario, what its last reading used for each layer. */
  private final Map<Optional<String>, Map<String, Recipe>> used = new HashMap<>();

  private final Map<Optional<String>, KeptTrials> trials = new HashMap<>();

  private int mostShapes = Integer.MAX_VALUE;

  /** A layer with more shapes ends after so many, with an error. */
  public void limitTo(int shapes) {
    mostShapes = shapes;
  }

  /** Forgets what was read from a file or its companions, and tells whether there was any. */
  public boolean forget(Path file) {
    systems.keySet().removeIf(source -> source.files().stream().anyMatch(it -> belong(it, file)));
    districts.forget(source -> belong(source, file));
    files.forget(source -> belong(source, file));
    streets.values().removeIf(it -> it.reads(map -> belong(map, file)));
    boolean wasScenery =
        sceneries
            .keySet()
            .removeIf(
                ground ->
                    ground.layers.stream()
                        .flatMap(layer -> layer.source().files().stream())
                        .anyMatch(it -> belong(it, file)));
    return contents
            .keySet()
            .removeIf(recipe -> recipe.files().stream().anyMatch(it -> belong(it, file)))
        || wasScenery;
  }

  /** Forgets what shapes reported in the trials for a target. */
  public void forgetTrials() {
    trials.clear();
  }

  KeptTrials trialsOf(ScenePlan plan) {
    trials.keySet().retainAll(used.keySet());
    return trials.computeIfAbsent(plan.scenario(), any -> new KeptTrials());
  }

  Scenery sceneryOf(ScenePlan plan, Site ofShapes, Generator generator) {
    // Until there are shapes, the ground lies where the first drawn ones will.
    Site site =
        ofShapes.bounds().isPresent() || Scenery.layersOf(plan).isEmpty()
            ? ofShapes
            : Site.in(
                new LayerSources(plan, generator.loader(), systems, districts, files)
                    .systemFor(Draft.BLANK));
    // Only a terrain that is stretched over a single layer needs the exact bounds.
    boolean isAlone = plan.hasOneLayerForRules();
    Ground ground =
        new Ground(
            Scenery.layersOf(plan), site.place().map(Georeference::map), site.coarse().bounds());
    grounds.put(plan.scenario(), ground);
    grounds.keySet().retainAll(used.keySet());
    sceneries.keySet().retainAll(grounds.values());
    Made made = sceneries.get(ground);
    if (made == null
        || (isAlone && made.scenery.isStretched() && !made.bounds.equals(site.bounds()))) {
      made = new Made(Scenery.of(ground.layers, site, files, generator), site.bounds());
      sceneries.put(ground, made);
    }
    return made.scenery;
  }

  /** Whether a changed file is a layer's, or a companion such as a Shapefile's table. */
  private static boolean belong(Path layer, Path changed) {
    return layer.equals(changed)
        || (COMPANION.matcher(changed.toString()).matches()
            && stemOf(layer).equals(stemOf(changed)))
        || changed.toString().equals(layer + ".aux.xml");
  }

  private static String stemOf(Path file) {
    return file.toString().replaceFirst("\\.[^./\\\\]*$", "");
  }

  /** Forgets what none of a scene's scenarios has used last. */
  void trim(SceneDocument scene) {
    files.forget(file -> !scene.files().contains(file));
    used.keySet().removeIf(it -> it.isPresent() && !scene.scenarios().containsKey(it.get()));
    contents
        .keySet()
        .retainAll(
            used.values().stream().flatMap(it -> it.values().stream()).collect(Collectors.toSet()));
  }

  AdmittedShapes.Opener opener(ScenePlan plan, ContentLoader loader, BooleanSupplier cancelled) {
    LayerSources sources = new LayerSources(plan, loader, systems, districts, files);
    Map<String, Recipe> recipes = new HashMap<>();
    used.put(plan.scenario(), recipes);
    return (layer, warnings) -> {
      Content content;
      if (plan.ownShapesOf(layer).isPresent()) {
        content = read(sources, layer, warnings, cancelled);
      } else {
        Recipe recipe = sources.recipeOf(layer);
        recipes.put(layer.name(), recipe);
        content = contents.get(recipe);
        if (content == null) {
          content = read(sources, layer, warnings, cancelled);
          contents.put(recipe, content);
        } else {
          content.warnings.forEach(warnings);
        }
      }
      return new AdmittedShapes.Opened(
          ScoredShapes.ifWanted(
              sourceOf(content), plan, layer, () -> streetsOf(plan, loader), cancelled),
          content.repeatedIds);
    };
  }

  /** Those of a plan whose layers were opened last. They keep what was measured of them. */
  SceneStreets streetsOf(ScenePlan plan, ContentLoader loader) {
    SceneStreets now = SceneStreets.of(plan, layer -> districtOf(plan, layer), loader);
    streets.keySet().retainAll(used.keySet());
    return streets.merge(plan.scenario(), now, (old, next) -> old.isSameAs(next) ? old : next);
  }

  private Optional<District> districtOf(ScenePlan plan, Layer layer) {
    return Optional.ofNullable(used.get(plan.scenario()).get(layer.name()))
        .map(contents::get)
        .flatMap(Content::district);
  }

  /** The districts of a plan whose layers were opened last, by their names. */
  Map<String, Draft> draftsOf(ScenePlan plan) {
    Map<String, Draft> drafts = new HashMap<>();
    for (Layer layer : plan.layers()) {
      districtOf(plan, layer)
          .ifPresent(district -> drafts.put(layer.name(), Draft.of(plan, layer, district)));
    }
    return drafts;
  }

  private static ShapeSource sourceOf(Content content) {
    if (!content.isCut) {
      return ShapeSource.of(content.shapes);
    }
    IOException cut =
        new IOException(
            String.format(
                Locale.ROOT, "only the first %,d shapes are previewed", content.shapes.size()));
    Supplier<InitialShape> end =
        () -> {
          throw new UncheckedIOException(cut);
        };
    return () -> Stream.concat(content.shapes.stream(), Stream.generate(end)).iterator();
  }

  private Content read(
      LayerSources sources, Layer layer, Consumer<String> warnings, BooleanSupplier cancelled)
      throws IOException {
    List<String> said = new ArrayList<>();
    List<InitialShape> shapes = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Set<String> repeated = new HashSet<>();
    try (ShapeSource source = sources.open(layer, warnings.andThen(said::add))) {
      for (InitialShape shape : source) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        if (shapes.size() == mostShapes) {
          return new Content(List.copyOf(shapes), repeated, said, true, sources.laidOut(layer));
        }
        shapes.add(shape);
        shape.id().filter(id -> !ids.add(id)).ifPresent(repeated::add);
      }
    }
    return new Content(List.copyOf(shapes), repeated, said, false, sources.laidOut(layer));
  }
}
