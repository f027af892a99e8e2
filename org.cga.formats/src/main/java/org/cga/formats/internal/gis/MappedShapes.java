package org.cga.formats.internal.gis;

import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.internal.text.Suggestions;

/** Shapes whose properties also feed attributes of other names. */
public final class MappedShapes implements ShapeSource {
  private final ShapeSource source;
  private final Map<String, String> propertiesByAttribute;
  private final Consumer<String> warnings;
  private final Set<String> seen = new TreeSet<>();

  public MappedShapes(
      ShapeSource source, Map<String, String> propertiesByAttribute, Consumer<String> warnings) {
    this.source = source;
    this.propertiesByAttribute = propertiesByAttribute;
    this.warnings = warnings;
  }

  @Override
  public Iterator<InitialShape> iterator() {
    Iterator<InitialShape> shapes = source.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return shapes.hasNext();
      }

      @Override
      public InitialShape next() {
        InitialShape shape = mapped(shapes.next());
        if (!shapes.hasNext()) {
          warnOfUnseenProperties();
        }
        return shape;
      }
    };
  }

  /** An attribute that is mapped no longer takes the property of its own name. */
  private InitialShape mapped(InitialShape shape) {
    if (propertiesByAttribute.isEmpty()) {
      return shape;
    }
    seen.addAll(shape.attributes().keySet());
    InitialShape.Builder mapped = shape.toBuilder();
    propertiesByAttribute.forEach(
        (attribute, property) -> {
          if (shape.attributes().containsKey(property)) {
            mapped.attribute(attribute, shape.attributes().get(property));
          } else {
            mapped.withoutAttribute(attribute);
          }
        });
    return mapped.build();
  }

  private void warnOfUnseenProperties() {
    propertiesByAttribute.forEach(
        (attribute, property) -> {
          if (!seen.contains(property)) {
            warnings.accept(
                "no shape has the property '"
                    + property
                    + "' that is mapped to '"
                    + attribute
                    + "'"
                    + Suggestions.didYouMean(property, seen));
          }
        });
  }

  @Override
  public OptionalInt size() {
    return source.size();
  }

  @Override
  public int skipped() {
    return source.skipped();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
