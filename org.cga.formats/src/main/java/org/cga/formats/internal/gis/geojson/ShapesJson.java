package org.cga.formats.internal.gis.geojson;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.ModelFeatures;
import org.cga.formats.internal.gis.TexturedFaces;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.Value;

/** Writes initial shapes as GeoJSON from which the decoder makes the same shapes again. */
public final class ShapesJson {
  private ShapesJson() {}

  /** The shapes face up, and share one coordinate system. */
  public static void write(List<InitialShape> shapes, Writer text, Consumer<String> warnings)
      throws IOException {
    Optional<Georeference.Crs> system =
        shapes.stream().findFirst().flatMap(InitialShape::georeference).map(Georeference::source);
    String systemMember =
        system.isEmpty() ? "\"crs\":null," : GeoJsonEncoder.systemMember(system, warnings);
    text.write("{\"type\":\"FeatureCollection\"," + systemMember + "\"features\":[");
    String separator = "\n";
    for (InitialShape shape : shapes) {
      text.write(separator + FeatureJson.write(featureOf(shape)));
      separator = ",\n";
    }
    text.write("\n]}\n");
    text.flush();
  }

  private static Feature featureOf(InitialShape shape) {
    Mesh mesh = shape.geometry();
    List<Feature.Part> parts = new ArrayList<>();
    for (Face face : mesh.faces()) {
      parts.add(
          new Feature.Part(
              face.rings().stream()
                  .map(
                      ring ->
                          ModelFeatures.closedRing(mesh.positionsOf(ring), shape.georeference()))
                  .toList()));
    }
    Map<String, Value> properties = new LinkedHashMap<>(shape.attributes());
    properties.putAll(TexturedFaces.propertiesOf(mesh));
    return Feature.of(parts, properties);
  }
}
