package org.cga.formats.gis.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads GeoParquet, and other Parquet files with a column of well-known binary. */
public final class GeoParquetDecoder extends MapDecoder {
  private interface Step<T> {
    T run() throws IOException;
  }

  @Override
  public String name() {
    return "GeoParquet";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("parquet", "geoparquet");
  }

  @Override
  public List<Option> options() {
    return optionsWith();
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    SeekableByteChannel channel =
        "file".equals(file.uri().getScheme())
            ? Files.newByteChannel(Path.of(file.uri()))
            : new SeekableInMemoryByteChannel(file.read());
    try {
      return worded(file, () -> new Table(file, channel, warnings));
    } catch (IOException failure) {
      channel.close();
      throw failure;
    }
  }

  private static <T> T worded(Resource file, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (Refusal refusal) {
      throw new FormatException(file, refusal.getMessage(), refusal);
    } catch (EOFException | ZipException | RuntimeException damage) {
      throw new FormatException(file, "this Parquet file is damaged", damage);
    }
  }

  private static final class Table implements Layer {
    private final Resource file;
    private final SeekableByteChannel channel;
    private final Consumer<String> warnings;
    private final ParquetFile parquet;
    private final GeoMetadata geo;
    private final Field geometry;

    Table(Resource file, SeekableByteChannel channel, Consumer<String> warnings)
        throws IOException {
      this.file = file;
      this.channel = channel;
      this.warnings = warnings;
      parquet = new ParquetFile(channel);
      List<Field> binary =
          parquet.schema().children().stream()
              .filter(it -> it.children().isEmpty() && !it.isRepeated())
              .filter(it -> it.type() == Field.Type.BYTE_ARRAY && Cells.of(it).isEmpty())
              .toList();
      Optional<String> json = parquet.metadata(GeoMetadata.KEY);
      geo = json.isPresent() ? GeoMetadata.parse(json.get(), file.displayName()) : byType(binary);
      geometry =
          binary.stream()
              .filter(it -> it.name().equals(geo.column()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "it has no column '"
                              + geo.column()
                              + "' with geometry as well-known binary (WKB)"));
    }

    /** Parquet has types of its own for geometry, whose first member is the system. */
    private GeoMetadata byType(List<Field> columns) {
      for (Field column : columns) {
        if (Field.Meaning.of(column.element()) == Field.Meaning.GEOMETRY) {
          Struct type = column.element().struct(10);
          String crs = type.struct(type.has(17) ? 17 : 18).text(1);
          String text =
              parquet
                  .metadata(crs.replaceFirst("^projjson:", ""))
                  .orElse(crs.replaceFirst("^srid:", ""));
          return new GeoMetadata(
              column.name(),
              crs.isEmpty()
                  ? Optional.of(GeoMetadata.DEFAULT_CRS)
                  : GeoMetadata.nameOf(GeoMetadata.parsed(text)));
        }
      }
      return GeoMetadata.NONE;
    }

    @Override
    public Cursor features() throws IOException {
      Rows rows = worded(file, () -> new Rows(parquet, geometry, warnings));
      return new Cursor() {
        @Override
        public Optional<Feature> next() throws IOException {
          return worded(file, rows::next);
        }

        @Override
        public void close() {
          // The channel is the layer's.
        }
      };
    }

    @Override
    public Optional<CoordinateSystem> coordinateSystem() {
      return geo.crs().map(CoordinateSystem::of);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
