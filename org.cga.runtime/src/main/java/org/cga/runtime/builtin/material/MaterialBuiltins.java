package org.cga.runtime.builtin.material;

import static org.cga.runtime.catalog.Parameter.file;
import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.builtin.value.Color;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * The {@code material.*} attributes and the operations that set several at once. A shape's own
 * material holds what the rules set; the rest shows through from its geometry.
 */
public final class MaterialBuiltins {
  private static final Map<String, String> OLD_NAMES =
      Map.of(
          "color.a",
          "opacity",
          "bump",
          "bumpValue",
          "map3",
          "specularmap",
          "map4",
          "opacitymap",
          "map5",
          "normalmap");

  private static final List<String> OPACITY_MODES = List.of("blend", "mask", "opaque");

  private enum Source {
    USED,
    SHAPE,
    GEOMETRY
  }

  private enum Extent {
    CHANGED,
    ALL
  }

  private enum Reset {
    SHAPE,
    GEOMETRY,
    ALL
  }

  private MaterialBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    Map<String, MaterialAttribute> attributes = MaterialTable.attributes();
    attributes.forEach((key, attribute) -> declareAttribute(catalog, key, attribute));
    OLD_NAMES.forEach(
        (old, key) ->
            declareAttribute(catalog, old, attributes.get(key))
                .deprecated("write material." + key));
    declareShortcuts(catalog);
    declareTables(catalog);
  }

  private static Declaration declareAttribute(
      Catalog.Builder catalog, String key, MaterialAttribute attribute) {
    return catalog
        .shapeAttribute("material." + key, attribute.description())
        .gives(attribute.type(), call -> attribute.read(material(call.shape(), Source.USED)))
        .writable((call, value) -> assign(call, attribute, value));
  }

  private static void declareShortcuts(Catalog.Builder catalog) {
    catalog
        .operation(
            "color",
            "Sets the diffuse colour, from \"#rrggbb\" or from components between 0 and 1. The opacity changes only if one is given.")
        .example("color(\"#b5651d\")")
        .does(
            call -> Color.parse(call, call.string(0)).ifPresent(color -> paint(call, color)),
            string("color"))
        .does(call -> paint(call, rgb(call)), number("red"), number("green"), number("blue"))
        .does(
            call -> paint(call, rgb(call).withOpacity(call.finite(3))),
            number("red"),
            number("green"),
            number("blue"),
            number("opacity"));
    catalog
        .operation(
            "texture",
            "Sets the colour map, and the opacity map if the image has an alpha channel. It shows only on geometry with texture coordinates.")
        .example("setupProjection(0, scope.xz, 5, 5) projectUV(0) texture(\"builtin:default\")")
        .does(
            MaterialBuiltins::texture,
            file("image", AssetReference.Kind.FILE, Parameter.Content.IMAGE));
  }

  private static void declareTables(Catalog.Builder catalog) {
    catalog
        .function(
            "getMaterial",
            "A material as rows of name and value: that of the shape, of its geometry, or the two combined.")
        .example("getMaterial(used, changed)")
        .gives(
            ValueType.STRING_ARRAY,
            call ->
                MaterialTable.of(
                    material(call.shape(), call.selector(0, Source.class)),
                    call.selector(1, Extent.class) == Extent.CHANGED),
            selector("source", Source.class),
            selector("attributes", Extent.class));
    catalog
        .operation(
            "setMaterial",
            "Sets material attributes from an array in which names and values alternate.")
        .example("extrude(9) setMaterial([\"color.b\", \"0.3\", \"opacity\", \"0.6\"])")
        .does(MaterialBuiltins::setFromTable, Parameter.of("material", ValueType.STRING_ARRAY));
    catalog
        .operation(
            "resetMaterial",
            "Forgets what the rules have set of the material, the materials of the geometry, or both.")
        .example("resetMaterial(all)")
        .does(MaterialBuiltins::reset, selector("target", Reset.class).orElse(Reset.SHAPE));
  }

  private static Material material(Shape shape, Source source) {
    List<Face> faces = shape.unitMesh().faces();
    Material ofGeometry = faces.isEmpty() ? Material.DEFAULT : faces.get(0).surface().material();
    return switch (source) {
      case USED -> ofGeometry.overriddenBy(shape.material());
      case SHAPE -> shape.material();
      case GEOMETRY -> ofGeometry;
    };
  }

  private static void setMaterial(Call call, Material material) {
    call.setShape(call.shape().withMaterial(material));
  }

  private static void assign(Call call, MaterialAttribute attribute, Value value) {
    if (attribute instanceof MaterialAttribute.HexColor
        && Color.parse(call, value.text()).isEmpty()) {
      return;
    }
    if (attribute.key().equals(MaterialText.OPACITY_MODE.key())
        && !OPACITY_MODES.contains(value.text())) {
      call.warn(
          RunCode.BAD_MATERIAL,
          "the opacity mode is one of %s, not \"%s\""
              .formatted(String.join(", ", OPACITY_MODES), value.text()));
      return;
    }
    Value usable = value instanceof FloatValue ? Value.of(call.finite(1)) : value;
    setMaterial(
        call, attribute.write(call.shape().material(), usable, path -> Assets.texture(call, path)));
  }

  private static Color rgb(Call call) {
    return Color.of(call.finite(0), call.finite(1), call.finite(2));
  }

  private static void paint(Call call, Color color) {
    Material painted = call.shape().material().withColor(color.red(), color.green(), color.blue());
    OptionalDouble opacity = color.opacity();
    setMaterial(
        call,
        opacity.isEmpty() ? painted : painted.with(MaterialNumber.OPACITY, opacity.getAsDouble()));
  }

  private static void texture(Call call) {
    Texture texture = Assets.texture(call, call.string(0));
    boolean hasAlpha = texture.image().isPresent() && Assets.hasAlpha(call, call.string(0));
    Material material = call.shape().material().with(TextureLayer.COLOR, texture);
    setMaterial(call, material.with(TextureLayer.OPACITY, hasAlpha ? texture : Texture.NONE));
  }

  private static void setFromTable(Call call) {
    StringArray cells = call.strings(0);
    Consumer<String> warn = problem -> call.warn(RunCode.BAD_MATERIAL, problem);
    if (cells.size() % 2 != 0) {
      warn.accept("the last name, '" + cells.get(cells.size() - 1) + "', has no value");
    }
    Material material = call.shape().material();
    for (int index = 0; index + 1 < cells.size(); index += 2) {
      material =
          MaterialTable.withRow(
              material,
              cells.get(index),
              cells.get(index + 1),
              path -> Assets.texture(call, path),
              warn);
    }
    setMaterial(call, material);
  }

  private static void reset(Call call) {
    Reset target = call.selector(0, Reset.class);
    if (target != Reset.GEOMETRY) {
      setMaterial(call, Material.DEFAULT);
    }
    if (target != Reset.SHAPE) {
      Mesh plain =
          call.shape()
              .unitMesh()
              .mapFaces(face -> face.withSurface(face.surface().withMaterial(Material.DEFAULT)));
      call.setShape(call.shape().withUnitMesh(plain));
    }
  }
}
