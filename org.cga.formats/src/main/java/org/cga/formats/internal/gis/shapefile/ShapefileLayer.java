package org.cga.formats.internal.gis.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.CodePages;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.Layer;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** Pairs the records of a .shp file with the rows of its .dbf file. */
final class ShapefileLayer implements Layer {
  private final Resource file;
  private final Content content;
  private final Optional<Resource> table;
  private final Optional<Charset> charset;
  private final Consumer<String> warnings;

  ShapefileLayer(
      Resource file, Content content, Optional<Charset> askedFor, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.content = content;
    this.warnings = warnings;
    table = beside("dbf");
    if (table.isEmpty()) {
      warnings.accept("there is no .dbf file beside it, so the shapes have no properties");
    }
    Optional<String> named = askedFor.isPresent() ? Optional.empty() : textBeside("cpg");
    charset = askedFor.or(() -> named.flatMap(CodePages::named));
    if (named.isPresent() && charset.isEmpty()) {
      warnings.accept(
          "its .cpg file names the unknown encoding '" + named.get() + "', and is ignored");
    }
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
    ShpReader shapes = new ShpReader(file, content, beside("shx"));
    try {
      return new Pairs(
          shapes,
          table.isPresent()
              ? Optional.of(new DbfReader(table.get(), charset, warnings))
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
        warnings.accept(
            "it has "
                + count
                + " records, but its .dbf file has "
                + rows.get().rowCount()
                + ", so properties may belong to other shapes");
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
