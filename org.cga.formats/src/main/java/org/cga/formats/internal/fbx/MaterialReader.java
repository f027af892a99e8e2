package org.cga.formats.internal.fbx;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.read.MappedMaterial;
import org.cga.formats.internal.read.Omissions;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/** Reads FBX materials with their textures, which may lie inside the file. */
final class MaterialReader {
  private final Resource file;
  private final FbxObjects objects;
  private final DecodeContext context;
  private final Omissions omissions;
  private final Map<String, FbxNode> storedByName = new HashMap<>();
  private final Map<Long, MappedMaterial> materials = new HashMap<>();
  private final UniqueNames names = new UniqueNames(UnaryOperator.identity());
  private final Map<String, Texture> embedded = new HashMap<>();

  MaterialReader(Resource file, FbxObjects objects, DecodeContext context, Omissions omissions) {
    this.file = file;
    this.objects = objects;
    this.context = context;
    this.omissions = omissions;
    // An image that several textures use is stored with only one of them.
    for (FbxNode video : objects.all("Video")) {
      if (isStored(video)) {
        storedByName.putIfAbsent(pathOf(video), video);
      }
    }
  }

  /** The materials of a model, as its mesh counts them. */
  List<MappedMaterial> of(FbxNode model) {
    return objects.below(model.whole(0), "Material").stream()
        .map(material -> materials.computeIfAbsent(material.whole(0), id -> read(material)))
        .toList();
  }

  private MappedMaterial read(FbxNode node) {
    FbxProperties properties = FbxProperties.of(node, objects.template("Material"));
    Material material = Material.DEFAULT.with(MaterialText.NAME, node.objectName());
    for (Map.Entry<MaterialColor, String> color : FbxMaterials.COLORS.entrySet()) {
      double factor = properties.number(color.getValue().replace("Color", "Factor")).orElse(1.0);
      Optional<Vec3> value = properties.vector(color.getValue()).map(it -> it.times(factor));
      material = value.isPresent() ? color.getKey().set(material, value.get()) : material;
    }
    material =
        with(
            material,
            MaterialNumber.BUMP_VALUE,
            properties.number("BumpFactor").filter(it -> it != 1));
    material = with(material, MaterialNumber.SHININESS, properties.number("ShininessExponent"));
    material = with(material, MaterialNumber.REFLECTIVITY, properties.number("ReflectionFactor"));
    material = with(material, MaterialNumber.OPACITY, opacity(FbxProperties.of(node), properties));
    MappedMaterial mapped = new MappedMaterial(material, Map.of());
    for (FbxObjects.Attached attached : objects.attachedTo(node.whole(0))) {
      Optional<TextureLayer> layer = FbxMaterials.layerFedBy(attached.property());
      List<FbxNode> stack =
          attached.object().name().equals("Texture")
              ? List.of(attached.object())
              : objects.below(attached.object().whole(0), "Texture");
      if (stack.size() > 1) {
        omissions.ignore("all but the lowest of textures that lie on top of each other");
      }
      if (!stack.isEmpty() && layer.isPresent()) {
        mapped = withTexture(mapped, layer.get(), stack.get(0));
        if (layer.get() == TextureLayer.COLOR && !attached.property().equals("DiffuseColor")) {
          // Such a material's diffuse colour is only for the tool's viewport.
          mapped = mapped.map(it -> it.withColor(1, 1, 1));
        }
      } else if (!stack.isEmpty()) {
        omissions.ignore("the texture of " + attached.property());
      }
    }
    return mapped.map(Shading::withTextureVisible);
  }

  private MappedMaterial withTexture(MappedMaterial material, TextureLayer layer, FbxNode texture) {
    FbxProperties properties = FbxProperties.of(texture);
    Vec3 scale =
        properties
            .vector("Scaling")
            .or(() -> pair(texture.child("ModelUVScaling")))
            .orElse(Vec3.ONE);
    Vec3 shift =
        properties
            .vector("Translation")
            .or(() -> pair(texture.child("ModelUVTranslation")))
            .orElse(Vec3.ZERO);
    return material.with(
        layer,
        textureOf(texture),
        properties.text("UVSet").orElse(""),
        Map.of(
            TexturePlacement.SCALE_U,
            scale.x(),
            TexturePlacement.SCALE_V,
            scale.y(),
            TexturePlacement.SHIFT_U,
            shift.x(),
            TexturePlacement.SHIFT_V,
            shift.y(),
            TexturePlacement.TURN,
            properties.vector("Rotation").orElse(Vec3.ZERO).z()));
  }

  private static Optional<Vec3> pair(FbxNode record) {
    return Optional.of(new Vec3(record.number(0), record.number(1), 0))
        .filter(it -> it.length() > 0);
  }

  private static Material with(Material material, MaterialNumber property, Optional<Double> value) {
    return value.map(number -> material.with(property, number)).orElse(material);
  }

  private static Optional<Double> opacity(FbxProperties own, FbxProperties properties) {
    Vec3 color = properties.vector("TransparentColor").orElse(Vec3.ZERO);
    double brightness = color.dot(Vec3.ONE) / 3;
    return own.number("Opacity")
        .or(() -> properties.number("TransparencyFactor").map(factor -> 1 - factor * brightness));
  }

  private static String pathOf(FbxNode owner) {
    return Stream.of("RelativeFilename", "FileName", "Filename")
        .map(name -> owner.child(name).text(0))
        .filter(path -> !path.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static boolean isStored(FbxNode video) {
    return video.child("Content").values().stream()
        .anyMatch(
            value ->
                value instanceof FbxValue.Bytes bytes
                    ? bytes.content().length > 0
                    : !value.equals(new FbxValue.Text("")));
  }

  private Texture textureOf(FbxNode texture) {
    String path = pathOf(texture);
    List<String> parts = WorkspacePaths.parts(path);
    if (parts.isEmpty()) {
      return Texture.NONE;
    }
    Optional<FbxNode> video =
        objects.below(texture.whole(0), "Video").stream()
            .filter(MaterialReader::isStored)
            .findFirst()
            .or(() -> Optional.ofNullable(storedByName.get(path)));
    return video.isEmpty()
        ? context.texture(file, path)
        : embedded.computeIfAbsent(path, unused -> embed(video.get(), parts.get(parts.size() - 1)));
  }

  private Texture embed(FbxNode video, String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    try {
      return Texture.of(
          context.embed(file, names.claim(name), extension, contentOf(video.child("Content"))));
    } catch (IllegalArgumentException damaged) {
      omissions.lack("the texture '" + name + "' inside the file is damaged");
      return new Texture(name, Optional.empty());
    }
  }

  /** A text file holds the bytes as pieces of base64, each of which may be padded. */
  private static byte[] contentOf(FbxNode content) {
    if (!content.values().isEmpty() && content.values().get(0) instanceof FbxValue.Bytes bytes) {
      return bytes.content();
    }
    String text =
        IntStream.range(0, content.values().size())
            .mapToObj(content::text)
            .collect(Collectors.joining());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String piece : text.split("=+", -1)) {
      bytes.writeBytes(Base64.getMimeDecoder().decode(piece));
    }
    return bytes.toByteArray();
  }
}
