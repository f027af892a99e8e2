package org.cga.formats.internal.usd;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;

/** Writes each material once, as a preview surface with a shader for each of its textures. */
final class MaterialWriter {
  private static final Map<TextureLayer, String> INPUTS =
      Map.of(
          TextureLayer.COLOR, "color3f inputs:diffuseColor",
          TextureLayer.OPACITY, "float inputs:opacity",
          TextureLayer.NORMAL, "normal3f inputs:normal",
          TextureLayer.EMISSIVE, "color3f inputs:emissiveColor",
          TextureLayer.OCCLUSION, "float inputs:occlusion",
          TextureLayer.ROUGHNESS, "float inputs:roughness",
          TextureLayer.METALLIC, "float inputs:metallic");

  private static final String UV_READER =
      """
      def Shader "%1$s"
      {
      uniform token info:id = "UsdPrimvarReader_float2"
      string inputs:varname = "%1$s"
      float2 outputs:result
      }
      """;

  private final ModelFile file;
  private final Spool spool;
  private final TextOutput usd;
  private final Set<String> written = new HashSet<>();

  MaterialWriter(ModelFile file) {
    this.file = file;
    spool = file.spool();
    usd = new TextOutput(spool);
  }

  static String uvName(int set) {
    return set == 0 ? "st" : "st" + set;
  }

  /** Returns the material's path. */
  String write(PreparedMaterial material) throws IOException {
    String path = "/World/Materials/" + material.name();
    if (!written.add(path)) {
      return path;
    }
    usd.line("def Material \"" + material.name() + "\"\n{");
    usd.line("token outputs:surface.connect = <" + path + "/surface.outputs:surface>");
    Map<TextureLayer, Vec3> factors = factors(material.properties());
    Map<TextureLayer, String> connections = new EnumMap<>(TextureLayer.class);
    Set<Integer> uvSets = new TreeSet<>();
    for (MappedTexture texture : file.textures().usable(material, INPUTS.keySet())) {
      String output = writeTexture(texture, path, factors.getOrDefault(texture.layer(), Vec3.ONE));
      connections.put(texture.layer(), path + "/" + texture.layer().key() + ".outputs:" + output);
      uvSets.add(texture.uvSet());
    }
    for (int set : uvSets) {
      usd.text(UV_READER.formatted(uvName(set)));
    }
    writeSurface(material.properties(), factors, connections);
    usd.line("}");
    return path;
  }

  /** The value of each input, or the factor on its texture; a number stands in all components. */
  private static Map<TextureLayer, Vec3> factors(Material material) {
    Map<TextureLayer, Vec3> factors = new EnumMap<>(TextureLayer.class);
    factors.put(TextureLayer.COLOR, MaterialColor.DIFFUSE.linearOf(material));
    factors.put(TextureLayer.EMISSIVE, Shading.linearEmission(material));
    factors.put(
        TextureLayer.OPACITY, Vec3.ONE.times(Shading.share(material, MaterialNumber.OPACITY)));
    factors.put(TextureLayer.ROUGHNESS, Vec3.ONE.times(Shading.roughness(material)));
    factors.put(TextureLayer.METALLIC, Vec3.ONE.times(Shading.metallic(material)));
    return factors;
  }

  private void writeSurface(
      Material material, Map<TextureLayer, Vec3> factors, Map<TextureLayer, String> connections)
      throws IOException {
    String mode = material.get(MaterialText.OPACITY_MODE);
    usd.line("def Shader \"surface\"\n{\nuniform token info:id = \"UsdPreviewSurface\"");
    for (TextureLayer layer : TextureLayer.values()) {
      if (layer == TextureLayer.OPACITY && mode.equals("opaque")) {
        continue;
      }
      if (connections.containsKey(layer)) {
        usd.line(INPUTS.get(layer) + ".connect = <" + connections.get(layer) + ">");
      } else if (factors.containsKey(layer) && isColor(layer)) {
        usd.text(INPUTS.get(layer) + " = (").point(factors.get(layer), ", ").line(")");
      } else if (factors.containsKey(layer)) {
        usd.text(INPUTS.get(layer) + " = ").number(factors.get(layer).x()).endLine();
      }
    }
    if (mode.equals("mask")) {
      usd.text("float inputs:opacityThreshold = ");
      usd.number(Shading.share(material, MaterialNumber.OPACITY_CUTOFF)).endLine();
    }
    usd.line("token outputs:surface\n}");
  }

  /** Returns the name of the shader's output. */
  private String writeTexture(MappedTexture texture, String materialPath, Vec3 factor)
      throws IOException {
    TextureLayer layer = texture.layer();
    String output =
        switch (layer) {
          case OPACITY -> "a";
          case OCCLUSION -> "r";
          case ROUGHNESS -> "g";
          case METALLIC -> "b";
          default -> "rgb";
        };
    usd.line("def Shader \"" + layer.key() + "\"\n{\nuniform token info:id = \"UsdUVTexture\"");
    String path =
        layer == TextureLayer.OPACITY
            ? file.textures().copyAsAlpha(texture.image())
            : file.textures().copy(texture.image());
    usd.line("asset inputs:file = @./" + path + "@");
    usd.line("token inputs:sourceColorSpace = \"" + (isColor(layer) ? "sRGB" : "raw") + "\"");
    usd.line("token inputs:wrapS = \"repeat\"\ntoken inputs:wrapT = \"repeat\"");
    usd.text("float2 inputs:st.connect = <" + materialPath + "/" + uvName(texture.uvSet()));
    usd.line(".outputs:result>");
    if (layer == TextureLayer.NORMAL) {
      usd.line("float4 inputs:scale = (2, 2, 2, 1)\nfloat4 inputs:bias = (-1, -1, -1, 0)");
    } else {
      usd.text("float4 inputs:scale = (").point(factor, ", ").text(", ");
      usd.number(isColor(layer) ? 1 : factor.x()).line(")");
    }
    usd.line((output.equals("rgb") ? "float3" : "float") + " outputs:" + output + "\n}");
    return output;
  }

  private static boolean isColor(TextureLayer layer) {
    return layer == TextureLayer.COLOR || layer == TextureLayer.EMISSIVE;
  }

  void copyTo(TextOutput document) throws IOException {
    usd.flush();
    document.line("def Scope \"Materials\"\n{").copy(spool).line("}");
  }
}
