package org.cga.formats.gis.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.LayerNotes;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** Pairs the records of a .shp file with the rows of its .dbf file. */
final class ShapefileLayer implements Layer {
  /** The extension of the file that has the notes of the layer. */
  static final String NOTES = "cga.json";

  private static final String WAY_OUT = "; --no-properties reads the shapes without it";

  private final Resource file;
  private final List<Content> wanted;
  private final LayerNotes notes;
  private final Optional<Resource> table;
  private final Optional<Charset> charset;
  private final Consumer<String> warnings;

  ShapefileLayer(
      Resource file,
      List<Content> wanted,
      boolean readsTable,
      Optional<Charset> askedFor,
      Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.wanted = wanted;
    this.warnings = warnings;
    table = readsTable ? beside("dbf") : Optional.empty();
    if (readsTable && table.isEmpty()) {
      // What is no Shapefile at all is refused as that.
      new ShpReader(file, wanted, Optional.empty(), warnings).close();
      throw new FormatException(
          file, "there is no .dbf file beside it, which holds the properties" + WAY_OUT);
    }
    Optional<String> named =
        askedFor.isPresent() || !readsTable ? Optional.empty() : textBeside("cpg");
    charset = askedFor.or(() -> named.flatMap(DbfReader::codePage));
    if (named.isPresent() && charset.isEmpty()) {
      throw new FormatException(
          file,
          "its .cpg file names the unknown encoding '"
              + named.get()
              + "'; name it with --encoding");
    }
    Optional<Resource> noted = beside(NOTES);
    notes =
        noted.isEmpty()
            ? LayerNotes.NONE
            : LayerNotes.parse(new String(noted.get().read(), StandardCharsets.UTF_8))
                .orElseThrow(
                    () ->
                        new FormatException(
                            noted.get(),
                            "it is damaged or of a later version; delete it to read the columns by their short names"));
  }

  @Override
  public boolean isPlaceless() {
    return notes.plainMetres() && beside("prj").isEmpty();
  }

  @Override
  public LayerNotes notes() {
    return notes;
  }

  private Optional<Resource> beside(String extension) {
    return file.sibling(file.name().replaceFirst("[^.]*$", extension));
  }

  private Optional<String> textBeside(String extension) throws IOException {
    Optional<Resource> found = beside(extension);
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(DecodedText.of(found.get().read()).text().strip())
            .filter(text -> !text.isEmpty());
  }

  @Override
  public Optional<CoordinateSystem> coordinateSystem() throws IOException {
    return textBeside("prj").map(CoordinateSystem::of);
  }

  @Override
  public Cursor features() throws IOException {
    ShpReader shapes = new ShpReader(file, wanted, beside("shx"), warnings);
    try {
      return new Pairs(
          shapes,
          table.isPresent()
              ? Optional.of(new DbfReader(table.get(), charset, notes, warnings))
              : Optional.empty());
    } catch (IOException failure) {
      shapes.close();
      throw failure;
    }
  }

  private final class Pairs implements Cursor {
    private final ShpReader shapes;
    private final Optional<DbfReader> rows;
    private int count;

    Pairs(ShpReader shapes, Optional<DbfReader> rows) {
      this.shapes = shapes;
      this.rows = rows;
    }

    @Override
    public Optional<Feature> next() throws IOException {
      for (Optional<Feature> shape = shapes.next(); shape.isPresent(); shape = shapes.next()) {
        count++;
        boolean hasRow = rows.isPresent() && count <= rows.get().rowCount();
        Optional<Map<String, Value>> row = hasRow ? rows.get().nextRow() : Optional.of(Map.of());
        if (row.isPresent()) {
          return Optional.of(shape.get().withProperties(row.get()));
        }
      }
      if (rows.isPresent() && rows.get().rowCount() != count) {
        throw new FormatException(
            file,
            "it has "
                + count
                + " records, but its .dbf file has "
                + rows.get().rowCount()
                + ", so properties would go to other shapes"
                + WAY_OUT);
      }
      return Optional.empty();
    }

    @Override
    public void close() throws IOException {
      try (shapes) {
        if (rows.isPresent()) {
          rows.get().close();
        }
      }
    }
  }
}
