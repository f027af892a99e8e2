package org.cga.formats.internal.gis.geojson;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.CodePages;
import org.cga.formats.internal.gis.Layer;
import org.cga.formats.internal.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/** Reads a feature collection, a single feature or geometry, or one of those on each line. */
public final class GeoJsonDecoder extends MapDecoder {
  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("geojson", "geojsonl", "json");
  }

  @Override
  public List<Option> options() {
    return List.of(CRS, SOURCE_CRS, FIRST_EDGE, ENCODING);
  }

  @Override
  protected Layer layerOf(
      Resource file, Layer.Content content, Options options, Consumer<String> warnings)
      throws IOException {
    Optional<Charset> asked = encodingIn(options);
    return new GeoJsonLayer(file, asked.isPresent() ? asked.get() : charsetOf(file, warnings));
  }

  private static Charset charsetOf(Resource file, Consumer<String> warnings) throws IOException {
    Charset apparent = DecodedText.charsetAtStart(file);
    if (apparent.name().startsWith("UTF-16")) {
      return apparent;
    }
    try (Reader text = new InputStreamReader(file.open(), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException other) {
      warnings.accept(CodePages.FALLBACK_WARNING);
      return CodePages.FALLBACK;
    }
  }
}
