package org.cga.formats.internal.gis.shapefile;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.ModelFeatures;
import org.cga.formats.internal.gis.geojson.FeatureJson;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;

/** Writes a feature for each initial shape as a Shapefile, in the coordinates of the source. */
public final class ShapefileEncoder implements Encoder {
  @Override
  public String name() {
    return "Shapefile";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("shp");
  }

  @Override
  public List<Option> options() {
    return ModelFeatures.OPTIONS;
  }

  @Override
  public Encoding start(EncodeContext context) {
    return new Writing(context);
  }

  /** The headers need the columns and sizes of all features, so those wait as lines of JSON. */
  private static final class Writing implements Encoding {
    private final EncodeContext context;
    private final ModelFeatures features;
    private final Spool waiting = new Spool();
    private final ShpWriter shapes = new ShpWriter();
    private final DbfWriter table;

    Writing(EncodeContext context) {
      this.context = context;
      features = new ModelFeatures(context);
      table = new DbfWriter(context::warn);
    }

    @Override
    public void add(Model model) throws IOException {
      byte[] line = (FeatureJson.write(features.of(model)) + "\n").getBytes(StandardCharsets.UTF_8);
      waiting.write(line);
      Feature feature = featureOf(new String(line, StandardCharsets.UTF_8));
      shapes.measure(feature);
      table.measure(feature.properties());
    }

    private static Feature featureOf(String line) {
      return FeatureJson.read(JsonParser.parseString(line));
    }

    @Override
    public void finish() throws IOException {
      if (Math.max(shapes.size(), table.size()) > Integer.MAX_VALUE) {
        throw new FormatException(
            context.fileName() + ": a Shapefile cannot be larger than 2 GB; write GeoJSON");
      }
      shapes.begin(context.create(context.fileName()), beside("shx"));
      table.begin(beside("dbf"));
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(waiting.read(), StandardCharsets.UTF_8));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Feature feature = featureOf(line);
        shapes.write(feature);
        table.write(feature.properties());
      }
      table.end();
      beside("cpg").write("UTF-8".getBytes(StandardCharsets.US_ASCII));
      Optional<String> system = features.system().flatMap(Georeference.Crs::wellKnownText);
      if (system.isPresent()) {
        beside("prj").write(system.get().getBytes(StandardCharsets.UTF_8));
      } else if (features.system().isPresent()) {
        context.warn("the coordinate system has no well-known text, so there is no .prj file");
      }
    }

    private OutputStream beside(String extension) throws IOException {
      return context.create(context.baseName() + "." + extension);
    }

    @Override
    public void close() throws IOException {
      waiting.close();
    }
  }
}
