package org.cga.preview.internal.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.value.Value;

/** What there is to know about one shape, under the names that CGA has for it. */
final class ShapeDetails {
  /** A value, or a heading above values. */
  record Property(String name, String value, List<Property> parts) {
    Property(String name, String value) {
      this(name, value, List.of());
    }
  }

  private ShapeDetails() {}

  static List<Property> of(ShapeNode shape, Vec3 modelOrigin) {
    List<Property> properties = new ArrayList<>();
    properties.add(new Property("Symbol", shape.symbol() + Labels.arguments(shape)));
    properties.add(new Property("Made at", Labels.place(shape.span())));
    addGroup(properties, "Parameters", values(shape.parameters()));
    addGroup(properties, "Scope", scope(shape));
    addGroup(properties, "Pivot", pivot(shape, modelOrigin));
    addGroup(properties, "Geometry", geometry(shape));
    addGroup(properties, "Material", material(shape.material()));
    addGroup(properties, "Attributes", values(shape.attributes()));
    return properties;
  }

  private static void addGroup(List<Property> properties, String name, List<Property> parts) {
    if (!parts.isEmpty()) {
      properties.add(new Property(name, "", parts));
    }
  }

  private static List<Property> values(Map<String, Value> values) {
    return values.entrySet().stream()
        .map(entry -> new Property(entry.getKey(), Labels.literal(entry.getValue())))
        .toList();
  }

  /** CGA gives the scope in the pivot's coordinates. */
  private static List<Property> scope(ShapeNode shape) {
    Frame scope = shape.scope().within(shape.pivot().inverse());
    return List.of(
        new Property("size", Labels.vector(shape.scopeSize())),
        new Property("translation", Labels.vector(scope.origin())),
        new Property("rotation", Labels.vector(scope.rotation().eulerAngles())));
  }

  private static List<Property> pivot(ShapeNode shape, Vec3 modelOrigin) {
    Frame pivot = shape.pivot();
    return List.of(
        new Property("world position", Labels.vector(pivot.origin().plus(modelOrigin))),
        new Property("world rotation", Labels.vector(pivot.rotation().eulerAngles())));
  }

  private static List<Property> geometry(ShapeNode shape) {
    Mesh mesh = shape.mesh().transformed(shape.transform());
    return List.of(
        new Property("faces", Integer.toString(mesh.faces().size())),
        new Property("vertices", Integer.toString(mesh.positions().size())),
        new Property("area", Labels.number(mesh.area())));
  }

  /** Only what the rules have set. */
  private static List<Property> material(Material material) {
    List<Property> set = new ArrayList<>();
    for (MaterialText text : MaterialText.values()) {
      if (material.isSet(text)) {
        set.add(new Property(text.key(), material.get(text)));
      }
    }
    for (MaterialNumber number : MaterialNumber.values()) {
      if (material.isSet(number)) {
        set.add(new Property(number.key(), Labels.number(material.get(number))));
      }
    }
    for (TextureLayer layer : TextureLayer.values()) {
      if (material.isSet(layer)) {
        set.add(new Property(layer.key(), material.get(layer).path()));
      }
    }
    return set;
  }
}
