package org.cga.formats.internal.gis.geojson;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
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
    text.write("{\"type\":\"FeatureCollection\"," + systemMember(context) + "\"features\":[");
    return new Encoding() {
      private String separator = "\n";

      @Override
      public void add(Model model) throws IOException {
        text.write(separator + FeatureJson.write(features.of(model)));
        separator = ",\n";
      }

      @Override
      public void finish() throws IOException {
        text.write("\n]}\n");
        text.close();
      }
    };
  }

  /** Nothing for longitude and latitude on WGS 84, which GeoJSON implies. */
  private static String systemMember(EncodeContext context) {
    Optional<Georeference.Crs> system = context.georeference().map(Georeference::source);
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
      context.warn(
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
