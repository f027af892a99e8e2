package org.cga.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.Choices;
import org.cga.scene.document.ShapeKey;

/**
 * An initial shape of a layer, with what the scene chooses for it.
 *
 * @param key unique in its scene; it outlasts changes to the other shapes
 * @param source the shape as its layer gives it: its attributes are its properties, with those from
 *     zones and rasters
 * @param givers for each property from a zone, the name of that layer
 * @param assignment what is derived: the shape with the choices applied, and its program
 * @param targets for an attribute that was scaled to meet a {@code @Target}, the name of that
 */
public record SceneShape(
    ShapeKey key,
    InitialShape source,
    Map<String, String> givers,
    Cascade cascade,
    Standing standing,
    Assignment assignment,
    Map<String, String> targets) {
  /** Whether rules are applied. If not, the shape's own geometry is its model. */
  public enum Standing {
    RULED,
    /** No rule file is chosen. */
    BARE,
    /** Its rule file cannot be used or lacks its start rule. It is shown, but never written. */
    SKIPPED
  }

  public String id() {
    return key.id();
  }

  public Choices choices() {
    return cascade.merged();
  }

  public Program program() {
    return assignment.program();
  }

  /** Whether it is a street, a crossing or a sidewalk of a district. */
  public boolean isStreet() {
    return isStreet(source);
  }

  public static boolean isStreet(InitialShape shape) {
    Value type = shape.attributes().get("shapeType");
    return type != null && shape.startRule().isPresent() && !type.text().startsWith("Lot");
  }

  public boolean hasRules() {
    return standing == Standing.RULED;
  }

  SceneShape scaledFor(Target target, double value) {
    Map<String, String> scaled = new HashMap<>(targets);
    scaled.put(target.scales(), target.attribute());
    return deriving(
        assignment.shape().toBuilder().attribute(target.scales(), Value.of(value)).build(), scaled);
  }

  SceneShape deriving(InitialShape shape, Map<String, String> scaled) {
    return new SceneShape(
        key,
        source,
        givers,
        cascade,
        standing,
        new Assignment(program(), shape),
        Map.copyOf(scaled));
  }

  /** The property that is connected to an attribute, or else the one that feeds it by its name. */
  public String propertyFeeding(String attribute) {
    Set<String> properties = source().attributes().keySet();
    return Optional.ofNullable(choices().connections().get(attribute))
        .or(() -> Optional.of(attribute).filter(properties::contains))
        .or(
            () ->
                properties.stream().filter(it -> attributeFedBy(it).equals(attribute)).findFirst())
        .orElse(attribute);
  }

  /** An attribute's name can hold no colon, so {@code roof:shape} feeds {@code roof__shape}. */
  static String attributeFedBy(String property) {
    return property.replace(":", "__");
  }
}
