package org.cga.tests.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cga.tests.Cga;
import org.cga.tests.Checkout;

/** Runs rules that use the standard library, and reads what they made. */
record Runs(Cga cga) {
  static final Path LIBRARY =
      Checkout.file("org.cga.library/src/main/resources/org/cga/library/ESRI.lib");

  /** The box of a model, and what else its summary holds. */
  record Made(JsonObject summary) {
    /** The least x, y and z, and then the greatest. */
    double bound(int index) {
      return summary.getAsJsonArray("bounds").get(index).getAsDouble();
    }

    double size(int axis) {
      return bound(axis + 3) - bound(axis);
    }

    int count(String what) {
      return summary.get(what).getAsInt();
    }

    JsonObject report(String key) {
      return summary.getAsJsonObject("reports").getAsJsonObject(key);
    }

    List<Made> shapes() {
      List<JsonElement> shapes = summary.getAsJsonArray("shapes").asList();
      return shapes.stream().map(shape -> new Made(shape.getAsJsonObject())).toList();
    }
  }

  /**
   * Derives rules that have a file of the library as {@code L}. No other warning than that of the
   * library's use may come of it.
   */
  Made with(String file, String rules, String... flags) throws IOException {
    String text = "import L : \"/ESRI.lib/rules/" + file + ".cga\"\n" + rules;
    return of(Path.of(cga.write("main.cga", text)), flags);
  }

  Made of(Path rules, String... flags) throws IOException {
    Cga.Result result = cga.summarize(rules, flags);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.errBesidesLibraryNote()).doesNotContain("warning");
    return new Made(cga.summary());
  }

  /** A map with a lot of 30 m by 20 m for each text of properties, in which ` is a quote. */
  String lots(List<String> properties) throws IOException {
    List<String> features = new ArrayList<>();
    for (String each : properties) {
      features.add(
          """
          {"type": "Feature", "properties": {%s},
           "geometry": {"type": "Polygon", "coordinates": [[[0,0], [30,0], [30,20], [0,20], [0,0]]]}}"""
              .formatted(each.replace('`', '"')));
    }
    return cga.write(
        "lots.geojson",
        "{\"type\": \"FeatureCollection\", \"crs\": null, \"features\": " + features + "}");
  }
}
