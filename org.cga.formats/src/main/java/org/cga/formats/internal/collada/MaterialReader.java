package org.cga.formats.internal.collada;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cga.formats.image.ImageIoDecoder;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.read.MappedMaterial;
import org.cga.formats.internal.read.Omissions;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.xml.XmlElement;

/** Reads the materials of COLLADA's common profile. */
final class MaterialReader {
  private static final Set<String> SHADERS = Set.of("phong", "blinn", "lambert", "constant");
  private static final Set<String> REFERENCES = Set.of("source", "init_from", "instance_image");

  private static final Map<String, TextureLayer> LAYERS =
      Map.of(
          "diffuse",
          TextureLayer.COLOR,
          "specular",
          TextureLayer.SPECULAR,
          "transparent",
          TextureLayer.OPACITY,
          "bump",
          TextureLayer.BUMP);

  /** As the exporters of Maya and 3ds Max tile a texture. */
  private static final Map<String, TexturePlacement> PLACEMENTS =
      Map.of(
          "repeatU",
          TexturePlacement.SCALE_U,
          "repeatV",
          TexturePlacement.SCALE_V,
          "offsetU",
          TexturePlacement.SHIFT_U,
          "offsetV",
          TexturePlacement.SHIFT_V,
          "rotateUV",
          TexturePlacement.TURN);

  /** The versions before 7.1. */
  private static final Pattern OLD_SKETCHUP =
      Pattern.compile("(?i).*SketchUp\\D*([1-6]|7\\.0)(\\D.*)?");

  private final ColladaSource source;
  private final DecodeContext context;
  private final Omissions omissions;
  private final boolean statesTransparency;
  private final Map<String, MappedMaterial> materials = new HashMap<>();
  private final Map<XmlElement, Texture> images = new HashMap<>();

  MaterialReader(ColladaSource source, DecodeContext context, Omissions omissions) {
    this.source = source;
    this.context = context;
    this.omissions = omissions;
    this.statesTransparency = statesTransparency(source);
  }

  /**
   * The material of an {@code <instance_material>}, with the numbers of UV sets as its channels.
   */
  MappedMaterial boundBy(XmlElement binding) throws FormatException {
    Map<String, String> uvSets = new HashMap<>();
    binding
        .children("bind_vertex_input")
        .forEach(input -> uvSets.put(input.attribute("semantic"), input.attribute("input_set")));
    return named(binding.attribute("target"), uvSets);
  }

  /** Some tools bind nothing, and give a material's id as its symbol. */
  MappedMaterial unbound(String symbol) throws FormatException {
    return source.find("material", symbol).isPresent()
        ? named(symbol, Map.of())
        : MappedMaterial.PLAIN;
  }

  private MappedMaterial named(String url, Map<String, String> sets) throws FormatException {
    if (!materials.containsKey(url)) {
      Optional<XmlElement> material = source.find("material", url);
      if (material.isEmpty()) {
        context.warn(source.file().displayName() + ": there is no <material> '" + url + "'");
      }
      materials.put(url, material.isPresent() ? read(material.get()) : MappedMaterial.PLAIN);
    }
    Map<TextureLayer, String> channels = new HashMap<>(materials.get(url).channels());
    channels.replaceAll((layer, name) -> sets.getOrDefault(name, name.replaceAll("\\D", "")));
    return new MappedMaterial(materials.get(url).material(), channels);
  }

  private MappedMaterial read(XmlElement element) throws FormatException {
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
      omissions.ignore("effects that have no common profile");
      return new MappedMaterial(material, Map.of());
    }
    for (XmlElement property : shader.get().children()) {
      material = withValue(material, property, shader.get());
    }
    MappedMaterial mapped = new MappedMaterial(withOpacity(material, shader.get()), Map.of());
    for (XmlElement property : effect) {
      if (property.child("texture").isPresent()) {
        mapped = withTexture(mapped, property, roleOf(property, shader.get()), effect);
      }
    }
    return mapped;
  }

  /** A surface that is not lit has its colour as emission. */
  private static String roleOf(XmlElement property, XmlElement shader) {
    return shader.name().equals("constant") && property.name().equals("emission")
        ? "diffuse"
        : property.name();
  }

  private Material withValue(Material material, XmlElement property, XmlElement shader)
      throws FormatException {
    Optional<XmlElement> color = property.child("color");
    Optional<XmlElement> number = property.child("float");
    if (color.isPresent()) {
      double[] values = source.numbers(color.get(), 3);
      Vec3 rgb = new Vec3(values[0], values[1], values[2]);
      if (roleOf(property, shader).equals("emission") && rgb.length() > 0) {
        omissions.ignore("emission");
      }
      return switch (roleOf(property, shader)) {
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

  private MappedMaterial withTexture(
      MappedMaterial material, XmlElement property, String role, List<XmlElement> effect)
      throws FormatException {
    if (!LAYERS.containsKey(role)) {
      omissions.ignore("the texture of <" + role + ">");
      return material;
    }
    XmlElement reference = property.child("texture").orElseThrow();
    Optional<XmlElement> image = imageOf(reference.attribute("texture"), effect);
    if (image.isEmpty()) {
      omissions.lack("the texture '" + reference.attribute("texture") + "' names no image");
      return material;
    }
    Map<TexturePlacement, Double> placement = new EnumMap<>(TexturePlacement.class);
    for (XmlElement extra : reference.descendants()) {
      if (PLACEMENTS.containsKey(extra.name())) {
        placement.put(PLACEMENTS.get(extra.name()), source.numbers(extra, 1)[0]);
      }
    }
    return material.with(
        LAYERS.get(role),
        images.computeIfAbsent(image.get(), this::load),
        reference.attribute("texcoord"),
        placement);
  }

  /** An image is named, or stands in the file as hexadecimal digits. */
  private Texture load(XmlElement image) {
    Optional<XmlElement> digits = image.child("data").or(() -> image.child("init_from", "hex"));
    if (digits.isEmpty()) {
      return image
          .child("init_from")
          .map(XmlElement::text)
          .filter(path -> !path.isEmpty())
          .map(source::texture)
          .orElse(Texture.NONE);
    }
    try {
      byte[] content = HexFormat.of().parseHex(digits.get().text().replaceAll("\\s", ""));
      return Texture.of(
          context.embed(
              source.file(),
              image.attribute("id"),
              ImageIoDecoder.isJpeg(content) ? "jpg" : "png",
              content));
    } catch (IllegalArgumentException damaged) {
      omissions.lack("the image '" + image.attribute("id") + "' inside the file is damaged");
      return Texture.NONE;
    }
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

  /**
   * Old tools name no mode, and write transparency where COLLADA means opacity. A zero shows it.
   */
  private static boolean statesTransparency(ColladaSource source) {
    String tool =
        source
            .root()
            .child("asset", "contributor", "authoring_tool")
            .map(XmlElement::text)
            .orElse("");
    return OLD_SKETCHUP.matcher(tool).matches()
        || source.root().children("library_effects").stream()
            .flatMap(library -> library.descendants().stream())
            .filter(
                shader ->
                    shader
                        .child("transparent")
                        .map(it -> it.attribute("opaque"))
                        .orElse("")
                        .isEmpty())
            .flatMap(shader -> shader.child("transparency", "float").stream())
            .anyMatch(factor -> factor.text().matches("0*[.,]?0*"));
  }

  private Material withOpacity(Material material, XmlElement shader) throws FormatException {
    Optional<XmlElement> factor = shader.child("transparency", "float");
    Optional<XmlElement> color = shader.child("transparent", "color");
    String mode = shader.child("transparent").map(it -> it.attribute("opaque")).orElse("");
    double amount = factor.isPresent() ? source.numbers(factor.get(), 1)[0] : 1;
    if (factor.isPresent() && mode.isEmpty() && statesTransparency) {
      return amount > 0 ? material.with(MaterialNumber.OPACITY, 1 - amount) : material;
    }
    if (color.isPresent()) {
      double[] rgba = source.numbers(color.get(), 3);
      double alpha = rgba.length > 3 ? rgba[3] : 1;
      amount *= mode.startsWith("RGB") ? (rgba[0] + rgba[1] + rgba[2]) / 3 : alpha;
    }
    boolean inverted = mode.endsWith("ZERO") && color.isPresent();
    double opacity = inverted ? 1 - amount : amount;
    return opacity < 1 ? material.with(MaterialNumber.OPACITY, opacity) : material;
  }
}
