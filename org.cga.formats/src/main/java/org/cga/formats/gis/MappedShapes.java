package org.cga.formats.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.StreamSupport;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.text.Suggestions;

/** Shapes whose properties also feed attributes of other names. */
public final class MappedShapes implements ShapeSource {
  private final ShapeSource source;
  private final Iterable<InitialShape> shapes;
  private final Map<String, String> propertiesByAttribute;

  private MappedShapes(
      ShapeSource source,
      Iterable<InitialShape> shapes,
      Map<String, String> propertiesByAttribute) {
    this.source = source;
    this.shapes = shapes;
    this.propertiesByAttribute = propertiesByAttribute;
  }

  /**
   * The result closes the source, and so does a refusal.
   *
   * @throws IllegalArgumentException with a message for the user, if no shape has such a property
   */
  public static ShapeSource of(ShapeSource source, Map<String, String> propertiesByAttribute)
      throws IOException {
    if (propertiesByAttribute.isEmpty()) {
      return source;
    }
    try {
      if (source instanceof MapShapes map) {
        check(propertiesByAttribute, map.properties());
        return new MappedShapes(source, source, propertiesByAttribute);
      }
      List<InitialShape> all = new ArrayList<>();
      source.forEach(all::add);
      Set<String> properties = new TreeSet<>();
      all.forEach(shape -> properties.addAll(shape.attributes().keySet()));
      check(propertiesByAttribute, properties);
      return new MappedShapes(source, all, propertiesByAttribute);
    } catch (RuntimeException refusal) {
      source.close();
      throw refusal;
    }
  }

  private static void check(Map<String, String> propertiesByAttribute, Set<String> properties) {
    propertiesByAttribute.forEach(
        (attribute, property) ->
            require(property, "--map " + attribute + "=" + property, properties));
  }

  /** Refuses a flag that names a property which no shape has. */
  static void require(String property, String flag, Set<String> properties) {
    if (!properties.contains(property)) {
      throw new IllegalArgumentException(
          "no shape has the property '"
              + property
              + "' of "
              + flag
              + Suggestions.didYouMean(property, properties));
    }
  }

  @Override
  public Iterator<InitialShape> iterator() {
    return StreamSupport.stream(shapes.spliterator(), false).map(this::mapped).iterator();
  }

  /** An attribute that is mapped no longer takes the property of its own name. */
  private InitialShape mapped(InitialShape shape) {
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
