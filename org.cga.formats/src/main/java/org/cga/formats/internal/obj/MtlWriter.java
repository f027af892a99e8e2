package org.cga.formats.internal.obj;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.PlainMaterial;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.internal.write.Textures;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;

/** Writes a library of materials, and the images that they need. */
final class MtlWriter {
  private static final Map<TextureLayer, String> TEXTURE_KEYWORDS =
      Map.of(
          TextureLayer.COLOR,
          "map_Kd",
          TextureLayer.SPECULAR,
          "map_Ks",
          TextureLayer.OPACITY,
          "map_d",
          TextureLayer.EMISSIVE,
          "map_Ke",
          TextureLayer.BUMP,
          "bump");

  static final Set<TextureLayer> LAYERS = TEXTURE_KEYWORDS.keySet();

  private final TextOutput library;
  private final Textures textures;

  MtlWriter(OutputStream out, Textures textures) throws IOException {
    this.textures = textures;
    library = new TextOutput(out);
    library.line("# " + ModelFile.GENERATOR);
  }

  void write(PreparedMaterial material, List<MappedTexture> usable) throws IOException {
    Material properties = material.properties();
    PlainMaterial plain =
        new PlainMaterial(material, usable, PlainMaterial.Slots.COLOR_AND_MAP, textures);
    library.endLine().line("newmtl " + material.name());
    library.text("Kd ").point(plain.color(MaterialColor.DIFFUSE), " ").endLine();
    library.text("Ka ").point(plain.color(MaterialColor.AMBIENT), " ").endLine();
    library.text("Ks ").point(plain.color(MaterialColor.SPECULAR), " ").endLine();
    if (plain.color(MaterialColor.EMISSIVE).length() > 0) {
      library.text("Ke ").point(plain.color(MaterialColor.EMISSIVE), " ").endLine();
    }
    library.text("Ns ").number(properties.get(MaterialNumber.SHININESS)).endLine();
    library.text("d ").number(plain.opacity()).endLine();
    library.line("illum 2");
    for (Map.Entry<TextureLayer, PlainMaterial.Copy> map : plain.maps().entrySet()) {
      library.text(TEXTURE_KEYWORDS.get(map.getKey()));
      if (map.getKey() == TextureLayer.BUMP) {
        library.text(" -bm ").number(properties.get(MaterialNumber.BUMP_VALUE));
      }
      writeOption(
          " -s ", properties, map.getKey(), TexturePlacement.SCALE_U, TexturePlacement.SCALE_V);
      writeOption(
          " -o ", properties, map.getKey(), TexturePlacement.SHIFT_U, TexturePlacement.SHIFT_V);
      library.line(" " + map.getValue().path());
    }
  }

  /** The materials of a prepared model have none: theirs are worked into its coordinates. */
  private void writeOption(
      String option, Material material, TextureLayer layer, TexturePlacement u, TexturePlacement v)
      throws IOException {
    Vec2 value = new Vec2(material.get(layer, u), material.get(layer, v));
    if (value.x() != u.defaultValue() || value.y() != v.defaultValue()) {
      library.text(option).point(new Vec3(value.x(), value.y(), u.defaultValue()), " ");
    }
  }

  void flush() throws IOException {
    library.flush();
  }
}
