package org.cga.tests.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scene's drawing is written as a map that GDAL reads, and that gives the same district. */
class DrawingMapTest {
  private static final String SHOW =
      """
      attr streetWidth = floatArray
      facts = initialShape.name + " " + rint(geometry.area) + " " + rand + " " + streetWidth
      Lot --> print(facts)
      LotInner --> Lot
      Street --> Lot
      Sidewalk --> Lot
      """;

  private static final String SCENE =
      """
      {"version": 1, "layers": [{"name": "Plan", "rules": "show.cga", "district": {"streets": "roads.gpkg"},
        "drawing": {
          "nodes": {"n": [385050, 6672150], "m": [385050, 6671900]},
          "streets": {"bridge": {"from": "m", "to": "n", "width": 9, "sidewalk": 0, "level": 1, "name": "Pitkäsilta"}},
          "shapes": {"School": {"corners": [[385120, 6672000], [385150, 6672000], [385150, 6672020], [385120, 6672020]],
                                "firstEdge": 3, "streetWidths": [0, 0, 0, 6.5]}},
          "marks": {"Lot mine": [385020, 6672030, 7]}}}]}""";

  private Cga cga;
  private Gdal gdal;
  private String scene;

  @BeforeEach
  void writeScene(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    gdal = new Gdal(cga);
    gdal.map(
        "roads.gpkg",
        "name",
        Gdal.row(
            "LINESTRING (385000 6672000,385100 6672000,385100 6672060,385000 6672060,385000 6672000)",
            "Ring"));
    cga.write("show.cga", SHOW);
    scene = cga.write("plan.scene.json", SCENE);
  }

  @Test
  void theMapGivesTheSameShapesAlsoAfterGdal() throws IOException {
    assertThat(cga.run("streets", scene, "-o", cga.path("plan.geojson")).err())
        .contains("5 streets and 1 shape");
    assertThat(gdal.info("-so", "-al", "plan.geojson"))
        .contains("Feature Count: 7", "ETRS89 / TM35FIN");
    assertThat(
            gdal.rows(
                "plan.geojson",
                "select name, streetWidth, layer, ST_Length(geometry) as length from plan where street = 'bridge'"))
        .map(JsonObject::toString)
        .containsExactly(
            "{\"name\":\"Pitkäsilta\",\"streetWidth\":9.0,\"layer\":1,\"length\":250.0}");
    List<String> drawn = cga.run("generate", scene).lines();
    assertThat(drawn)
        .anyMatch(line -> line.startsWith("School 600"))
        .anyMatch(line -> line.startsWith("Lot mine"));
    for (String map :
        List.of(cga.path("plan.geojson"), gdal.convert("plan.geojson", "plan.gpkg"))) {
      assertThat(cga.generate(SHOW, "--streets", map).lines()).as(map).isEqualTo(drawn);
    }
  }

  @Test
  void theScenesOwnMapIsNeverReplaced() throws IOException {
    String map = gdal.convert("roads.gpkg", "roads.geojson");
    String before = Files.readString(Path.of(map));
    cga.write("plan.scene.json", SCENE.replace("roads.gpkg", "roads.geojson"));
    assertThat(cga.run("streets", scene, "-o", map).err())
        .contains("would replace a file that the scene is made from");
    assertThat(Files.readString(Path.of(map))).isEqualTo(before);
    assertThat(cga.run("streets", scene, "--layer", "Plna", "-o", map).err())
        .contains("districts: Plan");
  }
}
