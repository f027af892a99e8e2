package org.cga.formats.gis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.Option;

/** Writes a feature for each initial shape. A format has only to write the finished table. */
public abstract class MapEncoder implements Encoder {
  protected abstract void write(FeatureTable table, EncodeContext context) throws IOException;

  /** What the format sees of a property's name: two that give the same would share a column. */
  protected abstract String columnOf(String property);

  @Override
  public final List<Option> options() {
    return Stream.concat(ModelFeatures.OPTIONS.stream(), Stream.of(FeatureTable.CRS)).toList();
  }

  @Override
  public final Encoding start(EncodeContext context) throws IOException {
    ModelFeatures features = new ModelFeatures(context);
    FeatureTable table = new FeatureTable(context, this::columnOf, features.areBodies());
    return new Encoding() {
      @Override
      public void add(Model model) throws IOException {
        table.add(model.initialShape(), features.planOf(model), features.resultsOf(model));
      }

      @Override
      public void finish() throws IOException {
        write(table, context);
      }

      @Override
      public void close() throws IOException {
        table.close();
      }
    };
  }

  /** An encoder that takes no models, but writes these shapes so that they read back the same. */
  public final Encoder ofShapes(List<InitialShape> shapes) {
    MapEncoder format = this;
    return new Encoder() {
      @Override
      public String name() {
        return format.name();
      }

      @Override
      public List<String> fileExtensions() {
        return format.fileExtensions();
      }

      @Override
      public List<Option> options() {
        return List.of(FeatureTable.CRS);
      }

      @Override
      public Encoding start(EncodeContext context) {
        return new Encoding() {
          @Override
          public void add(Model model) {
            throw new UnsupportedOperationException("the shapes are given");
          }

          @Override
          public void finish() throws IOException {
            try (FeatureTable table = new FeatureTable(context, format::columnOf, false)) {
              for (InitialShape shape : shapes) {
                table.add(shape, shape.geometry(), Map.of());
              }
              write(table, context);
            }
          }
        };
      }
    };
  }
}
