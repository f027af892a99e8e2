package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.render.scene.Scene;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;

/** A scene of houses that stand wall to wall in rows, kept and drawn as the workbench does it. */
final class Town {
  /** 521 leaves on a house of four floors. */
  static final String HOUSES = Workloads.FACADE.replace("height = 30", "height = 12");

  /** Each bay asks whether a neighbour stands against it. */
  static final String ASKING_HOUSES =
      HOUSES.replace("Bay --> ", "Bay --> case touches(inter) : Blind. else : ");

  private static final int ROW = 25;

  private final ShownScene shown = new ShownScene();
  private final int houses;
  private SceneDocument scene;

  private int edits;

  Town(int houses, String rules) throws IOException {
    this.houses = houses;
    Path folder = Files.createDirectories(Path.of("target/bench/scratch"));
    String features =
        IntStream.range(0, houses).mapToObj(Town::footprint).collect(Collectors.joining(","));
    Path map =
        Files.writeString(
            folder.resolve("town.geojson"),
            "{\"type\":\"FeatureCollection\",\"crs\":null,\"features\":[" + features + "]}");
    Path ruleFile = Files.writeString(folder.resolve("town.cga"), rules);
    scene =
        SceneDocument.EMPTY
            .withLayer(new Layer("Houses", new Source.Shapes(map)))
            .withChoices(Optional.empty(), "Houses", it -> it.withRules(Optional.of(ruleFile)));
    shown.update(scene);
  }

  /** Gives the next house a height that it never had. */
  Scene changeOneHouse() {
    edits++;
    ShapeKey house = new ShapeKey("Houses", Integer.toString(edits * 37 % houses));
    Value height = Value.of(9 + 3 * (edits % 3) + edits * 1e-6);
    scene =
        scene.withOverrides(
            Optional.empty(), List.of(house), it -> it.withAttribute("height", height));
    return shown.update(scene);
  }

  /** 20 m by 12 m. */
  private static String footprint(int index) {
    int west = index % ROW * 20;
    int south = index / ROW * 30;
    return """
        {"type":"Feature","properties":{"id":"%d"},"geometry":{"type":"Polygon",
         "coordinates":[[[%2$d,%3$d],[%4$d,%3$d],[%4$d,%5$d],[%2$d,%5$d],[%2$d,%3$d]]]}}"""
        .formatted(index, west, south, west + 20, south + 12);
  }
}
