package org.cga.formats.internal.gltf;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.formats.image.ImageIoDecoder;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.read.JsonPart;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;

/** Reads glTF materials. An image inside the file is named {@code img} and its index. */
final class MaterialReader {
  private static final Binding PLAIN = new Binding(Material.DEFAULT, Map.of(0, 0));

  private final GltfSource source;
  private final Map<String, Binding> bindings = new HashMap<>();
  private final Map<String, Texture> images = new HashMap<>();

  /**
   * A material, and for each UV set that it needs, the texture coordinate channel that holds it.
   */
  record Binding(Material material, Map<Integer, Integer> channelByUvSet) {}

  MaterialReader(GltfSource source) {
    this.source = source;
  }

  /** The material whose index stands in a part. */
  Binding of(JsonPart reference) throws IOException {
    if (!reference.exists()) {
      return PLAIN;
    }
    JsonPart description = source.resolve("materials", reference);
    if (!bindings.containsKey(description.path())) {
      bindings.put(description.path(), withTextures(factors(description), description));
    }
    return bindings.get(description.path());
  }

  /** The older way to describe a surface. A file that does not require it may give both. */
  private Optional<JsonPart> glossy(JsonPart description) {
    boolean isRequired =
        source.root().get("extensionsRequired").elements().stream()
            .anyMatch(it -> it.text("").equals(Gltf.SPECULAR_GLOSSINESS));
    JsonPart surface = description.get("pbrMetallicRoughness");
    boolean hasOther =
        surface.get("baseColorFactor").exists() || surface.get("baseColorTexture").exists();
    return Optional.of(description.get("extensions").get(Gltf.SPECULAR_GLOSSINESS))
        .filter(it -> it.exists() && (isRequired || !hasOther));
  }

  private Material factors(JsonPart description) throws FormatException {
    JsonPart surface = description.get("pbrMetallicRoughness");
    Optional<JsonPart> glossy = glossy(description);
    double[] color =
        glossy
            .map(it -> it.get("diffuseFactor"))
            .orElse(surface.get("baseColorFactor"))
            .numbers(1, 1, 1, 1);
    String mode = description.get("alphaMode").text("OPAQUE").toLowerCase(Locale.ROOT);
    Material material =
        Material.DEFAULT
            .with(MaterialText.NAME, description.get("name").text(""))
            .with(MaterialText.SHADER, Shading.PBR_SHADER)
            .with(MaterialText.OPACITY_MODE, mode)
            .with(MaterialNumber.OPACITY, color[3])
            .with(MaterialNumber.OPACITY_CUTOFF, description.get("alphaCutoff").number(0.5))
            .with(MaterialNumber.METALLIC, surface.get("metallicFactor").number(1))
            .with(MaterialNumber.ROUGHNESS, surface.get("roughnessFactor").number(1))
            .with(MaterialNumber.DOUBLE_SIDED, description.get("doubleSided").isTrue() ? 1 : 0);
    if (glossy.isPresent()) {
      material =
          material
              .with(MaterialNumber.METALLIC, 0)
              .with(MaterialNumber.ROUGHNESS, 1 - glossy.get().get("glossinessFactor").number(1));
      material =
          MaterialColor.SPECULAR.setLinear(
              material, glossy.get().get("specularFactor").vector(Vec3.ONE));
    }
    material = MaterialColor.DIFFUSE.setLinear(material, new Vec3(color[0], color[1], color[2]));
    return MaterialColor.EMISSIVE.setLinear(
        material, description.get("emissiveFactor").vector(Vec3.ZERO));
  }

  private Binding withTextures(Material plain, JsonPart description) throws IOException {
    JsonPart surface = description.get("pbrMetallicRoughness");
    Map<TextureLayer, JsonPart> references = new EnumMap<>(TextureLayer.class);
    Optional<JsonPart> glossy = glossy(description);
    JsonPart color =
        glossy.map(it -> it.get("diffuseTexture")).orElse(surface.get("baseColorTexture"));
    references.put(TextureLayer.COLOR, color);
    references.put(TextureLayer.OPACITY, color);
    if (glossy.isPresent()) {
      references.put(TextureLayer.SPECULAR, glossy.get().get("specularGlossinessTexture"));
    } else {
      references.put(TextureLayer.ROUGHNESS, surface.get("metallicRoughnessTexture"));
      references.put(TextureLayer.METALLIC, surface.get("metallicRoughnessTexture"));
    }
    references.put(TextureLayer.NORMAL, description.get("normalTexture"));
    references.put(TextureLayer.OCCLUSION, description.get("occlusionTexture"));
    references.put(TextureLayer.EMISSIVE, description.get("emissiveTexture"));
    references.values().removeIf(reference -> !reference.exists());

    Material material = plain;
    Map<Integer, Integer> channels = new TreeMap<>(PLAIN.channelByUvSet);
    for (TextureLayer layer : references.keySet()) {
      JsonPart reference = references.get(layer);
      Texture texture = textureOf(reference);
      if (layer == TextureLayer.OPACITY && !givesOpacity(material, texture)) {
        continue;
      }
      JsonPart placement = reference.get("extensions").get("KHR_texture_transform");
      int channel = placement.get("texCoord").count(reference.get("texCoord").count(0));
      if (channel != channels.get(0)) {
        channels.put(layer.uvSet(), channel);
      }
      material = material.with(layer, texture);
      material = placement.exists() ? withPlacement(material, layer, placement) : material;
    }
    return new Binding(material, channels);
  }

  /** CGA would take the brightness of an image without alpha as its opacity. */
  private static boolean givesOpacity(Material material, Texture texture) {
    if (material.get(MaterialText.OPACITY_MODE).equals("opaque") || texture.image().isEmpty()) {
      return false;
    }
    return ImageIoDecoder.hasAlphaChannel(texture.image().get());
  }

  /** glTF turns and scales about the top left corner of the image, CGA about the bottom left. */
  private static Material withPlacement(Material material, TextureLayer layer, JsonPart placement)
      throws FormatException {
    double[] offset = placement.get("offset").numbers(0, 0);
    double[] scale = placement.get("scale").numbers(1, 1);
    double turn = Math.toDegrees(placement.get("rotation").number(0));
    return material
        .with(layer, TexturePlacement.SCALE_U, scale[0])
        .with(layer, TexturePlacement.SCALE_V, scale[1])
        .with(layer, TexturePlacement.TURN, turn)
        .with(layer, TexturePlacement.SHIFT_U, offset[0] + Angles.sine(turn) * scale[1])
        .with(layer, TexturePlacement.SHIFT_V, 1 - offset[1] - Angles.cosine(turn) * scale[1]);
  }

  private Texture textureOf(JsonPart reference) throws IOException {
    JsonPart texture = source.resolve("textures", reference.get("index"));
    JsonPart index = texture.get("source");
    if (!index.exists()) {
      source.omissions().lack(texture.path() + " has no PNG or JPEG image");
      return Texture.NONE;
    }
    JsonPart image = source.resolve("images", index);
    if (!images.containsKey(image.path())) {
      images.put(image.path(), load(image, "img" + index.count()));
    }
    return images.get(image.path());
  }

  private Texture load(JsonPart image, String name) throws IOException {
    JsonPart uri = image.get("uri");
    if (uri.exists() && !GltfSource.isInline(uri)) {
      return source.context().texture(source.file(), Uris.toPath(uri.text("")));
    }
    byte[] content =
        uri.exists()
            ? GltfSource.inlineContent(uri)
            : GltfSource.bytesOf(
                source.data(source.resolve("bufferViews", image.get("bufferView"))));
    String extension = ImageIoDecoder.isJpeg(content) ? "jpg" : "png";
    return Texture.of(source.context().embed(source.file(), name, extension, content));
  }
}
