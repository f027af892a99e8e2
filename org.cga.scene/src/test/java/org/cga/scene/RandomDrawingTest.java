package org.cga.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.city.drawing.Deformation;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingException;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.growth.Growth;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a district at random, as a user with a shaky hand would. */
class RandomDrawingTest {
  private static final Optional<String> BASE = Optional.empty();
  private static final int EDITS = Integer.getInteger("edits", 12);

  @TempDir Path folder;
  private Random random;

  @ParameterizedTest
  @CsvSource({"grid, recursive, 1", "organic, offset, 2", "radial, skeleton, 3"})
  void editsGiveTheShapesOfAFreshRunAndOfTheirMap(String pattern, String method, long seed)
      throws IOException {
    random = new Random(seed + Integer.getInteger("seed", 0));
    TestScenes files = new TestScenes(folder);
    String layers = "'layers': [{'name': 'Plan', 'district': {%s, 'subdivide': '" + method + "'}}]";
    SceneDocument scene = files.scene(layers.formatted("'grow': '" + pattern + "', 'extent': 260"));
    LiveScene live = TestScenes.live(Long.MAX_VALUE);
    SceneResult result = live.update(scene, BASE, SceneMonitor.NONE);
    for (int step = 0; step < EDITS; step++) {
      Draft draft = result.draftOf("Plan").orElseThrow();
      Drawing edited = edited(draft);
      scene = draft.with(edited).applyTo(scene);
      SceneResult before = result;
      result = live.update(scene, BASE, SceneMonitor.NONE);
      assertThat(result.draftOf("Plan").orElseThrow().drawing()).isEqualTo(edited);
      assertUntouchedLotsAreKept(before, result, new Deformation(draft.drawing(), edited, 3));
      SceneFile.write(scene, folder.resolve("saved.scene.json"));
      assertThat(SceneFile.read(folder.resolve("saved.scene.json"))).isEqualTo(scene);
      assertSame(result, fresh(scene));
    }
    result.draftOf("Plan").orElseThrow().writeMap(folder.resolve("plan.geojson"));
    assertSame(result, fresh(files.scene(layers.formatted("'streets': 'plan.geojson'"))));
  }

  private static List<InitialShape> fresh(SceneDocument scene) throws IOException {
    return Draft.open(scene, BASE, "Plan", ContentLoader.standard(), warning -> {}).shapes();
  }

  private static void assertSame(SceneResult result, List<InitialShape> expected) {
    assertThat(result.models())
        .map(Model::initialShape)
        .zipSatisfy(
            expected,
            (shape, other) -> {
              assertThat(shape.name()).isEqualTo(other.name());
              assertThat(shape.seed()).isEqualTo(other.seed());
              assertThat(shape.geometry().isSameAs(other.geometry())).as(shape.name()).isTrue();
            });
    assertThat(result.shapes())
        .map(it -> it.shape().source())
        .zipSatisfy(
            expected,
            (shape, other) -> assertThat(shape.attributes()).isEqualTo(other.attributes()));
  }

  /** With their very models, so nothing of them was derived again. */
  private static void assertUntouchedLotsAreKept(
      SceneResult before, SceneResult after, Deformation edit) {
    Map<Value, List<DerivedShape>> blocks =
        before.shapes().stream()
            .filter(it -> it.shape().source().attributes().containsKey("block"))
            .collect(Collectors.groupingBy(it -> it.shape().source().attributes().get("block")));
    for (List<DerivedShape> lots : blocks.values()) {
      Stream<Mesh> meshes = lots.stream().map(it -> it.shape().source().geometry());
      if (meshes.noneMatch(
          it -> edit.touches(Shapes2d.polygon(Shapes2d.planOf(it, it.faces().get(0)))))) {
        lots.forEach(
            lot ->
                assertThat(after.find(lot.key()).map(DerivedShape::model))
                    .as(lot.key().id())
                    .containsSame(lot.model()));
      }
    }
  }

  private Drawing edited(Draft draft) {
    while (true) {
      try {
        return attempt(draft);
      } catch (DrawingException refused) {
        assertThat(refused.place().length()).isLessThan(1000);
      }
    }
  }

  private Drawing attempt(Draft draft) {
    Drawing drawing = draft.drawing();
    String node = any(drawing.nodes().keySet());
    String street = any(drawing.streets().keySet());
    Vec2 place = drawing.nodes().get(node);
    List<Vec2> course = drawing.courseOf(street);
    Vec2 middle = course.get(0).towards(course.get(course.size() - 1), 0.5);
    return switch (random.nextInt(12)) {
      case 0 ->
          StreetEdits.add(
              drawing,
              List.of(place, near(place, 120)),
              draft.usualStyle().withLevel(random.nextInt(2)));
      case 1 -> StreetEdits.split(drawing, street, middle);
      case 2 -> StreetEdits.deleteStreets(drawing, List.of(street));
      case 3 -> StreetEdits.deleteNode(drawing, node);
      case 4 -> StreetEdits.curve(drawing, street, near(middle, 15));
      case 5 ->
          StreetEdits.restyle(drawing, List.of(street), it -> it.withWidth(random.nextInt(16)));
      case 6 ->
          StreetEdits.restyle(
              drawing,
              List.of(street),
              it ->
                  it.withSidewalk(OptionalDouble.of(random.nextInt(7)))
                      .withName("Mäkelä \"Road\""));
      case 7 ->
          ShapeEdits.add(
              drawing,
              List.of(near(middle, 40), near(middle, 40), near(middle, 40), near(middle, 40)));
      case 8 ->
          draft.grown(
              List.of(street), Growth.Pattern.values()[random.nextInt(3)], 100, random.nextInt());
      default -> StreetEdits.moveNode(drawing, node, near(place, 20));
    };
  }

  private Vec2 near(Vec2 place, double reach) {
    return place.plus(new Vec2(random.nextDouble(-reach, reach), random.nextDouble(-reach, reach)));
  }

  private String any(Set<String> ids) {
    return List.copyOf(ids).get(random.nextInt(ids.size()));
  }
}
