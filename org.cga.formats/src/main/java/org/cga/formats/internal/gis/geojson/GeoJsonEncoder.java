package org.cga.formats.internal.gis.geojson;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.ModelFeatures;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.Option;

/** Writes a feature for each initial shape, one to a line, in the coordinates of the source. */
public final class GeoJsonEncoder implements Encoder {
  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("geojson");
  }

  @Override
  public List<Option> options() {
    return ModelFeatures.OPTIONS;
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    ModelFeatures features = new ModelFeatures(context);
    Writer text = context.createText(context.fileName());
    return new Encoding() {
      private boolean hasBegun;

      @Override
      public void add(Model model) throws IOException {
        Feature feature = features.of(model);
        text.write((hasBegun ? "," : head()) + "\n" + FeatureJson.write(feature));
        hasBegun = true;
      }

      @Override
      public void finish() throws IOException {
        text.write((hasBegun ? "" : head()) + "\n]}\n");
        text.close();
      }

      private String head() {
        return "{\"type\":\"FeatureCollection\","
            + systemMember(features.system(), context::warn)
            + "\"features\":[";
      }
    };
  }

  /** Nothing for longitude and latitude on WGS 84, which GeoJSON implies. */
  static String systemMember(Optional<Georeference.Crs> system, Consumer<String> warnings) {
    if (system.isEmpty() || system.get().code().equals(Optional.of("EPSG:4326"))) {
      return "";
    }
    Optional<String> name =
        system
            .get()
            .code()
            .map(code -> "urn:ogc:def:crs:" + code.replace(":", "::"))
            .or(system.get()::wellKnownText);
    if (name.isEmpty()) {
      warnings.accept(
          "the coordinate system has no code and no well-known text, so the file cannot name it");
    }
    return name.map(
            it ->
                "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":"
                    + new JsonPrimitive(it)
                    + "}},")
        .orElse("");
  }
}
