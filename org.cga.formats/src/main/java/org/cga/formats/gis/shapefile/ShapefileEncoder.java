package org.cga.formats.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.gis.LayerNotes;
import org.cga.formats.gis.MapEncoder;
import org.cga.formats.gis.ShortNames;
import org.cga.runtime.encode.EncodeContext;

/** Writes a Shapefile, and takes away the files of an older one that would mislead its readers. */
public final class ShapefileEncoder extends MapEncoder {
  /** Indexes of places and of columns, coordinate systems, and the rest of an older file. */
  private static final List<String> SIDE_FILES =
      List.of(
          "qix",
          "sbn",
          "sbx",
          "fix",
          "ain",
          "aih",
          "idm",
          "ind",
          "prj",
          "qpj",
          "cpg",
          "cst",
          "shx",
          "dbf",
          ShapefileLayer.NOTES);

  @Override
  public String name() {
    return "Shapefile";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("shp");
  }

  @Override
  protected String columnOf(String property) {
    return ShortNames.of(property).toLowerCase(Locale.ROOT);
  }

  @Override
  protected void write(FeatureTable features, EncodeContext context) throws IOException {
    Optional<String> system = Optional.empty();
    if (features.system().isPresent()) {
      system = Optional.of(features.system().get().wellKnownText().orElseThrow(features::nameless));
    }
    DbfWriter table = new DbfWriter(features, context::warn);
    removeSideFiles(context);
    try (ShpWriter shapes = new ShpWriter(features, context.spooling())) {
      table.begin(beside(context, "dbf"));
      features.forEach(
          feature -> {
            shapes.add(feature);
            table.write(feature.properties());
          });
      table.end();
      shapes.writeTo(context.create(context.fileName()), beside(context, "shx"));
    }
    LayerNotes notes = features.notes(table.names());
    writeText(context, "cpg", Optional.of("UTF-8"));
    writeText(context, "prj", system);
    writeText(
        context, ShapefileLayer.NOTES, (system.isEmpty() ? notes.inPlainMetres() : notes).text());
  }

  private static void removeSideFiles(EncodeContext context) throws IOException {
    String stem = context.baseName() + ".";
    for (String name : context.olderIn("")) {
      if (name.startsWith(stem)
          && SIDE_FILES.contains(name.substring(stem.length()).toLowerCase(Locale.ROOT))) {
        context.remove(name);
      }
    }
  }

  private static void writeText(EncodeContext context, String extension, Optional<String> text)
      throws IOException {
    if (text.isPresent()) {
      beside(context, extension).write(text.get().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static OutputStream beside(EncodeContext context, String extension) throws IOException {
    return context.create(context.baseName() + "." + extension);
  }
}
