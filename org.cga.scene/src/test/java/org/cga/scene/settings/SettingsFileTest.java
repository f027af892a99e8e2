package org.cga.scene.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
  @TempDir Path folder;

  @Test
  void readsVersionOne() throws IOException {
    RuleSettings settings =
        read(
            """
            {"version": 1, "shapes": "../data/lots.obj", "start": "Block", "style": "Brick", "seed": -4,
             "attributes": {"height": 12.5, "flat": true, "roof.kind": "hip", "bays": [[1, 2], [3, 4]]}}
            """);

    assertThat(settings.shapes())
        .isEqualTo(new ShapeChoice.ShapeFile(folder.resolveSibling("data/lots.obj")));
    assertThat(settings.startRule()).contains("Block");
    assertThat(settings.style()).isEqualTo("Brick");
    assertThat(settings.seed()).isEqualTo(-4);
    assertThat(settings.attributes())
        .isEqualTo(
            Map.of(
                "height", Value.of(12.5),
                "flat", Value.of(true),
                "roof.kind", Value.of("hip"),
                "bays", new FloatArray(2, new double[] {1, 2, 3, 4})));
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    RuleSettings settings =
        RuleSettings.DEFAULT
            .withShapes(TestLot.L_SHAPE)
            .withSeed(7)
            .withAttribute("share", Value.of(0.1 + 0.2))
            .withAttribute("sign", Value.of("\"Größe\"\n</b>"))
            .withAttribute("uses", StringArray.of("shop", "1"))
            .withAttribute("none", FloatArray.EMPTY);
    Path file = SettingsFile.beside(folder.resolve("house.cga"));

    SettingsFile.write(settings, file);

    assertThat(file).hasFileName("house.settings.json");
    assertThat(SettingsFile.read(file)).isEqualTo(settings);
  }

  @Test
  void theOptionsAndTheMapOfAShapeFileAreKept() throws IOException {
    Path file = folder.resolve("town.settings.json");
    RuleSettings settings =
        RuleSettings.DEFAULT.withShapes(
            new ShapeChoice.ShapeFile(
                folder.resolve("town.geojson"),
                Map.of("crs", "EPSG:3067"),
                Map.of("floors", "building:levels")));
    SettingsFile.write(settings, file);
    assertThat(SettingsFile.read(file)).isEqualTo(settings);
  }

  @Test
  void theShapeFileIsKeptRelativeSoThatProjectsCanMove() throws IOException {
    Path file = folder.resolve("rules/a.settings.json");
    ShapeChoice lots = new ShapeChoice.ShapeFile(folder.resolve("data/lots.obj"));

    SettingsFile.write(RuleSettings.DEFAULT.withShapes(lots), file);

    assertThat(file).content().contains("\"../data/lots.obj\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"version": 4}                                 | version 4
          {"version": 3, "neighbourDistance": -1}        | zero or more
          {"version": 2, "district": {"grow": "star"}}   | one of grid, organic, radial
          {}                                             | 'version' must be a whole number
          {"version": 1, "seed": 1.5}                    | 'seed' must be a whole number
          {"version": 1, "lot": "round"}                 | there is no lot 'round'
          {"version": 1, "sead": 1}                      | there is no setting 'sead'
          {"version": 1, "attributes": {"a": [1, "b"]}}  | elements of one type
          {"version": 1,                                 | :1: not valid JSON
          """)
  void aBadFileIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(FormatException.class)
        .hasMessageContainingAll("a.settings.json", cause);
  }

  @ParameterizedTest
  @CsvSource({"RECTANGLE, 600", "L_SHAPE, 504", "COURTYARD, 1188", "SLOPE, 600", "STREET, 676"})
  void testLotsFaceUpAndHaveTheirAreaInPlan(TestLot lot, double area) {
    Mesh mesh = lot.shape().geometry();

    assertThat(mesh.areaVector(mesh.faces().get(0)).y()).isCloseTo(area, within(1e-9));
  }

  private RuleSettings read(String text) throws IOException {
    return SettingsFile.read(Files.writeString(folder.resolve("a.settings.json"), text));
  }
}
