package org.cga.formats.internal.collada;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.xml.XmlElement;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;

/** Reads the materials of COLLADA's common profile. */
final class MaterialReader {
  private static final Set<String> SHADERS = Set.of("phong", "blinn", "lambert", "constant");
  private static final Set<String> REFERENCES = Set.of("source", "init_from", "instance_image");

  private final ColladaSource source;
  private final DecodeContext context;
  private final Map<String, Material> materials = new HashMap<>();

  MaterialReader(ColladaSource source, DecodeContext context) {
    this.source = source;
    this.context = context;
  }

  Material of(String url) throws FormatException {
    if (!materials.containsKey(url)) {
      Optional<XmlElement> material = source.find("material", url);
      materials.put(url, material.isPresent() ? read(material.get()) : Material.DEFAULT);
    }
    return materials.get(url);
  }

  private Material read(XmlElement element) throws FormatException {
    String name = element.attribute(element.attribute("name").isEmpty() ? "id" : "name");
    Material material = Material.DEFAULT.with(MaterialText.NAME, name);
    List<XmlElement> effect =
        element
            .child("instance_effect")
            .flatMap(instance -> source.find("effect", instance.attribute("url")))
            .map(XmlElement::descendants)
            .orElse(List.of());
    Optional<XmlElement> shader =
        effect.stream().filter(it -> SHADERS.contains(it.name())).findFirst();
    if (shader.isEmpty()) {
      return material;
    }
    for (XmlElement property : shader.get().children()) {
      material = withTexture(withValue(material, property), property, effect);
    }
    return withOpacity(material, shader.get());
  }

  private Material withValue(Material material, XmlElement property) throws FormatException {
    Optional<XmlElement> color = property.child("color");
    Optional<XmlElement> number = property.child("float");
    if (color.isPresent()) {
      double[] values = source.numbers(color.get(), 3);
      Vec3 rgb = new Vec3(values[0], values[1], values[2]);
      return switch (property.name()) {
        case "diffuse" -> MaterialColor.DIFFUSE.set(material, rgb);
        case "ambient" -> MaterialColor.AMBIENT.set(material, rgb);
        case "specular" -> MaterialColor.SPECULAR.set(material, rgb);
        default -> material;
      };
    }
    double value = number.isPresent() ? source.numbers(number.get(), 1)[0] : 0;
    return switch (property.name()) {
      case "shininess" -> material.with(MaterialNumber.SHININESS, value);
      case "reflectivity" -> material.with(MaterialNumber.REFLECTIVITY, value);
      default -> material;
    };
  }

  private Material withTexture(Material material, XmlElement property, List<XmlElement> effect) {
    Optional<Texture> texture =
        property
            .child("texture")
            .flatMap(reference -> imageOf(reference.attribute("texture"), effect))
            .flatMap(image -> image.child("init_from"))
            .map(path -> context.texture(source.file(), Uris.toPath(path.text())));
    if (texture.isEmpty()) {
      return material;
    }
    return switch (property.name()) {
      case "diffuse" -> material.with(TextureLayer.COLOR, texture.get());
      case "specular" -> material.with(TextureLayer.SPECULAR, texture.get());
      case "transparent" -> material.with(TextureLayer.OPACITY, texture.get());
      default -> material;
    };
  }

  /** A texture names a sampler, that a surface, and that an image; tools leave steps out. */
  private Optional<XmlElement> imageOf(String sampler, List<XmlElement> effect) {
    String name = sampler;
    for (int step = 0; step < 2; step++) {
      String current = name;
      name =
          effect.stream()
              .filter(it -> it.name().equals("newparam") && it.attribute("sid").equals(current))
              .flatMap(parameter -> parameter.descendants().stream())
              .filter(it -> REFERENCES.contains(it.name()))
              .map(reference -> reference.text() + reference.attribute("url"))
              .findFirst()
              .orElse(current);
    }
    return source.find("image", name);
  }

  private Material withOpacity(Material material, XmlElement shader) throws FormatException {
    Optional<XmlElement> factor = shader.child("transparency", "float");
    Optional<XmlElement> color = shader.child("transparent", "color");
    String mode = shader.child("transparent").map(it -> it.attribute("opaque")).orElse("");
    double amount = factor.isPresent() ? source.numbers(factor.get(), 1)[0] : 1;
    if (color.isPresent()) {
      double[] rgba = source.numbers(color.get(), 3);
      double alpha = rgba.length > 3 ? rgba[3] : 1;
      amount *= mode.startsWith("RGB") ? (rgba[0] + rgba[1] + rgba[2]) / 3 : alpha;
    }
    boolean inverted = mode.endsWith("ZERO") && color.isPresent();
    double opacity = inverted ? 1 - amount : amount;
    // Old tools write a transparency of zero for what is opaque, and name no mode.
    boolean isStated = opacity < 1 && (opacity > 0 || !mode.isEmpty());
    return isStated ? material.with(MaterialNumber.OPACITY, opacity) : material;
  }
}
