package org.cga.scene.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.scene.TestScenes.square;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.cga.lang.Compilation;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.value.Value;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneRun;
import org.cga.scene.TestScenes;
import org.cga.scene.document.Choices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.SceneOptions;
import org.cga.scene.document.ShapeKey;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any series of edits, the kept models are those of a fresh run on the saved scene. */
class RandomEditsTest {
  private static final int EDITS = 60;
  private static final int PLACES = 12;
  private static final List<String> LAYERS = List.of("A", "B");
  private static final List<Optional<String>> SCENARIOS =
      List.of(Optional.empty(), Optional.of("One"), Optional.of("Two"));

  /** Between them they ask every kind of question, also from beyond their lots. */
  private static final Map<String, String> RULES =
      Map.of(
          "walls.cga",
          """
          attr floors = rint(rand(1, %d))
          attr reach = 0
          Lot --> extrude(3 * floors) label("house") split(y) { 3 : comp(f) { side : Wall } }*
          Wall --> t(0, 0, reach) [ case touches(inter) || inside() : report("Blind", 1) NIL else : Window. ]
          """,
          "near.cga",
          """
          attr floors = %d
          Lot --> [ extrude(floors) label(case floors > 3 : "house" else : "shed") Mass. ]
            print(minimumDistance(inter, "house")) print(contextCount(inter, "shed"))
            s('1, floors, '1) primitiveCube print(contextCompare(inter, "house", world.highest)) NIL
          """,
          "plain.cga",
          """
          attr floors = %d
          attr reach = 0
          Lot --> s(10 + reach, '1, '1) extrude(3 * floors + rand(1)) report("Floors", floors)
          """);

  private final ContentLoader loader = ContentLoader.standard();
  private final Map<Path, Compilation> compiled = new HashMap<>();
  private final List<SceneDocument> history = new ArrayList<>();
  @TempDir Path folder;
  private TestScenes files;
  private Random random;
  private LiveScene live;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void editsGiveTheModelsOfAFreshRun(long seed) throws IOException {
    random = new Random(seed);
    files = new TestScenes(folder);
    EarlierModels parts = new EarlierModels();
    live =
        new LiveScene(
            TestScenes.COMPILER,
            () -> Generator.builder().loader(loader).keepTree(true).reusing(parts),
            Long.MAX_VALUE);
    for (String name : ruleFiles()) {
      rewriteRules(name);
    }
    for (String layer : LAYERS) {
      rewriteMap(layer);
    }
    SceneDocument scene =
        files.scene(
            """
            'layers': [{'name': 'A', 'shapes': 'A.geojson', 'rules': 'walls.cga'},
                       {'name': 'B', 'shapes': 'B.geojson', 'rules': 'near.cga'}],
            'scenarios': {'One': {}, 'Two': {}}""");
    int kept = 0;
    List<SceneResult> earlier = new ArrayList<>();
    for (int step = 0; step < EDITS; step++) {
      history.add(scene);
      scene = edited(scene);
      Optional<String> scenario = any(SCENARIOS);
      if (random.nextInt(6) == 0) {
        updatePartly(scene, scenario);
        continue;
      }
      SceneResult result = live.update(scene, scenario, SceneMonitor.NONE);
      assertThat(result.models()).noneMatch(Model::failed);
      assertThat(result.models().stream().map(RandomEditsTest::describe).toList())
          .as("seed %d, edit %d", seed, step)
          .isEqualTo(fresh(scene, scenario));
      kept += (int) result.models().stream().filter(it -> isAmong(it, earlier)).count();
      earlier.add(result);
    }
    assertThat(kept).as("models that were used again").isGreaterThan(EDITS);
  }

  private static boolean isAmong(Model model, List<SceneResult> results) {
    return results.stream().anyMatch(result -> result.shapeOf(model).isPresent());
  }

  private SceneDocument edited(SceneDocument scene) throws IOException {
    Optional<String> scenario = any(SCENARIOS);
    String layer = any(LAYERS);
    switch (random.nextInt(14)) {
      case 0 -> rewriteRules(any(ruleFiles()));
      case 1, 2 -> rewriteMap(layer);
      case 3 -> {
        return any(history);
      }
      case 4 -> {
        return scene.withEnabled(scenario, layer, random.nextInt(3) > 0);
      }
      case 5 -> {
        NeighbourDistances distances =
            new NeighbourDistances(
                any(List.of(1.0, 15.0)), any(List.of(12.0, Double.POSITIVE_INFINITY)));
        return scene.withOptions(new SceneOptions(Optional.empty(), distances, false));
      }
      case 6 -> {
        return scene.withChoices(scenario, layer, change());
      }
      case 7 -> {
        return scene.withLayerMoved(layer, random.nextInt(2));
      }
      default -> {
        ShapeKey shape = new ShapeKey(layer, "P" + random.nextInt(PLACES / 2));
        return scene.withOverrides(scenario, List.of(shape), change());
      }
    }
    return scene;
  }

  private UnaryOperator<Choices> change() {
    int number = 1 + random.nextInt(6);
    Path rules = folder.resolve(any(ruleFiles()));
    return any(
        List.of(
            it -> it.withAttribute("floors", Value.of(number)),
            it -> it.withAttribute("floors", Value.of(7 - number)),
            it -> it.withoutAttribute("floors"),
            it -> it.withAttribute("reach", Value.of(4 * number)),
            it -> it.withConnection("floors", "levels"),
            it -> it.withSeed(Optional.of(number)),
            it -> it.withRules(Optional.of(rules))));
  }

  private void rewriteRules(String name) throws IOException {
    Path file = files.rules(name, RULES.get(name).formatted(2 + random.nextInt(4)));
    compiled.put(file, TestScenes.COMPILER.compile(file));
    live.filesChanged(List.of(file));
  }

  /** The layers' lots alternate in a row. Some are left out, and the order changes. */
  private void rewriteMap(String layer) throws IOException {
    List<String> lots = new ArrayList<>();
    for (int place = LAYERS.indexOf(layer); place < PLACES; place += 2) {
      if (place < 2 || random.nextInt(5) > 0) {
        lots.add(
            square(10 * place, "'id': 'P%d', 'levels': %d".formatted(place / 2, 1 + place % 5)));
      }
    }
    Collections.shuffle(lots, random);
    live.filesChanged(List.of(files.map(layer + ".geojson", lots)));
  }

  private void updatePartly(SceneDocument scene, Optional<String> scenario) {
    AtomicInteger left = new AtomicInteger(1 + random.nextInt(PLACES / 2));
    try {
      live.update(
          scene,
          scenario,
          new SceneMonitor() {
            @Override
            public void progress(int done, int total) {
              left.decrementAndGet();
            }

            @Override
            public boolean isCancelled() {
              return left.get() < 0;
            }
          });
    } catch (CancellationException cancelled) {
      assertThat(left.get()).isNegative();
    }
  }

  /** What the command line would make: it streams, and keeps nothing. */
  private List<String> fresh(SceneDocument scene, Optional<String> scenario) throws IOException {
    Path file = folder.resolve("saved.scene.json");
    SceneFile.write(scene, file);
    List<String> models = new ArrayList<>();
    Pipeline pipeline =
        Pipeline.of(
            SceneFile.read(file),
            scenario,
            compiled::get,
            Generator.builder().loader(loader),
            it -> {});
    try (SceneRun run = pipeline.start(List.of(), warning -> {})) {
      run.derive(model -> models.add(describe(model)), () -> {});
    }
    return models;
  }

  private static String describe(Model model) {
    return List.of(
            model.initialShape().id(),
            model.origin(),
            model.attributes(),
            model.reports(),
            model.printed().stream().map(Model.Printed::text).toList(),
            model.leaves().stream()
                .map(leaf -> List.of(leaf.symbol(), leaf.scope(), leaf.scopeSize()))
                .toList())
        .toString();
  }

  private static List<String> ruleFiles() {
    return RULES.keySet().stream().sorted().toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
