package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.PlainMaterial;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.TextureLayer;

/** Writes Phong materials, each once. COLLADA takes either a colour or a texture, not both. */
final class MaterialWriter {
  private static final Set<TextureLayer> LAYERS =
      Set.of(
          TextureLayer.COLOR, TextureLayer.SPECULAR, TextureLayer.OPACITY, TextureLayer.EMISSIVE);

  private static final String SAMPLER =
      """
      <newparam sid="%1$s-surface"><surface type="2D"><init_from>%2$s</init_from></surface></newparam>
      <newparam sid="%1$s-sampler"><sampler2D><source>%1$s-surface</source></sampler2D></newparam>
      """;

  private final ModelFile file;
  private final Library images;
  private final Library effects;
  private final Library materials;
  private final Set<String> written = new HashSet<>();
  private final Map<String, String> imageIds = new HashMap<>();

  MaterialWriter(ModelFile file) {
    this.file = file;
    images = Library.of("images", file);
    effects = Library.of("effects", file);
    materials = Library.of("materials", file);
  }

  void write(PreparedMaterial material) throws IOException {
    String name = material.name();
    if (!written.add(name)) {
      return;
    }
    materials.xml().text("<material id=\"" + name + "\" name=\"" + name + "\">");
    materials.xml().line("<instance_effect url=\"#" + name + "-effect\"/></material>");
    TextOutput xml = effects.xml().line("<effect id=\"" + name + "-effect\"><profile_COMMON>");
    Map<TextureLayer, String> textures = new EnumMap<>(TextureLayer.class);
    PlainMaterial plain =
        new PlainMaterial(
            material,
            file.textures().usable(material, LAYERS),
            PlainMaterial.Slots.COLOR_OR_MAP,
            file.textures());
    for (Map.Entry<TextureLayer, PlainMaterial.Copy> map : plain.maps().entrySet()) {
      String key = map.getKey().key();
      xml.text(SAMPLER.formatted(key, imageId(map.getValue().path())));
      textures.put(
          map.getKey(),
          "<texture texture=\""
              + key
              + "-sampler\" texcoord=\"UV"
              + map.getValue().uvSet()
              + "\"/>");
    }
    xml.line("<technique sid=\"common\"><phong>");
    writeShader(xml, material.properties(), plain, textures);
    xml.line("</phong></technique></profile_COMMON></effect>");
  }

  private static void writeShader(
      TextOutput xml, Material material, PlainMaterial plain, Map<TextureLayer, String> textures)
      throws IOException {
    String diffuse = color(plain.color(MaterialColor.DIFFUSE));
    String specular = color(plain.color(MaterialColor.SPECULAR));
    Vec3 emission = plain.color(MaterialColor.EMISSIVE);
    if (emission.length() > 0) {
      xml.line(element("emission", textures.getOrDefault(TextureLayer.EMISSIVE, color(emission))));
    }
    xml.line(element("ambient", color(plain.color(MaterialColor.AMBIENT))));
    xml.line(element("diffuse", textures.getOrDefault(TextureLayer.COLOR, diffuse)));
    xml.line(element("specular", textures.getOrDefault(TextureLayer.SPECULAR, specular)));
    xml.line(element("shininess", number(material.get(MaterialNumber.SHININESS))));
    xml.line(element("reflectivity", number(Shading.share(material, MaterialNumber.REFLECTIVITY))));
    double opacity = plain.opacity();
    if (opacity < 1 || textures.containsKey(TextureLayer.OPACITY)) {
      String cover = textures.getOrDefault(TextureLayer.OPACITY, color(Vec3.ONE));
      xml.line("<transparent opaque=\"A_ONE\">" + cover + "</transparent>");
      xml.line(element("transparency", number(opacity)));
    }
  }

  private String imageId(String path) throws IOException {
    if (!imageIds.containsKey(path)) {
      String id = "the-image-" + imageIds.size();
      imageIds.put(path, id);
      images
          .xml()
          .line("<image id=\"" + id + "\">" + element("init_from", Names.asUri(path)) + "</image>");
    }
    return imageIds.get(path);
  }

  private static String color(Vec3 rgb) {
    return element("color", TextOutput.format(rgb, " ") + " 1");
  }

  private static String number(double value) {
    return element("float", TextOutput.format(value));
  }

  private static String element(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  void copyTo(TextOutput document) throws IOException {
    images.copyTo(document);
    effects.copyTo(document);
    materials.copyTo(document);
  }
}
