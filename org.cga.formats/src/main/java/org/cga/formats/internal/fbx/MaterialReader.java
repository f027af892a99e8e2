package org.cga.formats.internal.fbx;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.resource.WorkspacePaths;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/** Reads FBX materials with their textures, which may lie inside the file. */
final class MaterialReader {
  private final Resource file;
  private final FbxObjects objects;
  private final DecodeContext context;
  private final Map<Long, Material> materials = new HashMap<>();
  private final Map<String, Texture> embedded = new HashMap<>();

  MaterialReader(Resource file, FbxObjects objects, DecodeContext context) {
    this.file = file;
    this.objects = objects;
    this.context = context;
  }

  /** The materials of a model, as its mesh counts them. */
  List<Material> of(FbxNode model) {
    return objects.below(model.whole(0), "Material").stream()
        .map(material -> materials.computeIfAbsent(material.whole(0), id -> read(material)))
        .toList();
  }

  private Material read(FbxNode node) {
    FbxProperties properties = FbxProperties.of(node);
    Material material = Material.DEFAULT.with(MaterialText.NAME, node.objectName());
    for (Map.Entry<MaterialColor, String> color : FbxMaterials.COLORS.entrySet()) {
      Optional<Vec3> value = properties.vector(color.getValue());
      material = value.isPresent() ? color.getKey().set(material, value.get()) : material;
    }
    material = with(material, MaterialNumber.SHININESS, properties.number("ShininessExponent"));
    material = with(material, MaterialNumber.REFLECTIVITY, properties.number("ReflectionFactor"));
    material = with(material, MaterialNumber.OPACITY, opacity(properties));
    for (FbxObjects.Attached attached : objects.attachedTo(node.whole(0))) {
      Optional<TextureLayer> layer = FbxMaterials.layerFedBy(attached.property());
      // Of several textures on top of each other, the lowest is taken.
      Optional<FbxNode> texture =
          attached.object().name().equals("Texture")
              ? Optional.of(attached.object())
              : objects.below(attached.object().whole(0), "Texture").stream().findFirst();
      if (layer.isPresent() && texture.isPresent()) {
        material = material.with(layer.get(), textureOf(texture.get()));
      }
    }
    return Shading.withTextureVisible(material);
  }

  private static Material with(Material material, MaterialNumber property, Optional<Double> value) {
    return value.map(number -> material.with(property, number)).orElse(material);
  }

  private static Optional<Double> opacity(FbxProperties properties) {
    Vec3 color = properties.vector("TransparentColor").orElse(Vec3.ZERO);
    double brightness = color.dot(Vec3.ONE) / 3;
    return properties
        .number("Opacity")
        .or(() -> properties.number("TransparencyFactor").map(factor -> 1 - factor * brightness));
  }

  private Texture textureOf(FbxNode texture) {
    String relative = texture.child("RelativeFilename").text(0);
    String path = relative.isEmpty() ? texture.child("FileName").text(0) : relative;
    List<String> parts = WorkspacePaths.parts(path);
    if (parts.isEmpty()) {
      return Texture.NONE;
    }
    // An image that several textures use is stored with only one of them.
    String name = parts.get(parts.size() - 1);
    for (FbxNode video : objects.below(texture.whole(0), "Video")) {
      byte[] content = contentOf(video.child("Content"));
      if (content.length > 0 && !embedded.containsKey(name)) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        embedded.put(name, Texture.of(context.embed(file, name, extension, content)));
      }
    }
    return embedded.containsKey(name) ? embedded.get(name) : context.texture(file, path);
  }

  /** A text file holds the bytes as pieces of base64. */
  private byte[] contentOf(FbxNode content) {
    if (!content.values().isEmpty() && content.values().get(0) instanceof FbxValue.Bytes bytes) {
      return bytes.content();
    }
    String text =
        IntStream.range(0, content.values().size())
            .mapToObj(content::text)
            .collect(Collectors.joining());
    try {
      return Base64.getMimeDecoder().decode(text);
    } catch (IllegalArgumentException damaged) {
      context.warn(file.displayName() + ": a texture inside the file is damaged");
      return new byte[0];
    }
  }
}
