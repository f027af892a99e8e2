package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.write.MaterialFileEncoder;
import org.cga.formats.internal.write.Textures;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;

/** Writes the library of an OBJ file alone. With no coordinates, the maps state their placement. */
public final class MtlEncoder extends MaterialFileEncoder {
  @Override
  public String name() {
    return "Wavefront MTL";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("mtl");
  }

  @Override
  protected void write(Map<String, Material> materials, EncodeContext context, Textures textures)
      throws IOException {
    MtlWriter library = new MtlWriter(context.create(context.fileName()), textures);
    for (Map.Entry<String, Material> entry : materials.entrySet()) {
      Material material = entry.getValue();
      List<MappedTexture> maps = new ArrayList<>();
      for (TextureLayer layer : TextureLayer.values()) {
        material
            .get(layer)
            .image()
            .ifPresent(image -> maps.add(new MappedTexture(layer, image, 0)));
      }
      PreparedMaterial prepared = new PreparedMaterial(entry.getKey(), material, maps);
      List<MappedTexture> usable = textures.usable(prepared, MtlWriter.LAYERS);
      for (MappedTexture map : usable) {
        if (material.get(map.layer(), TexturePlacement.TURN) != 0) {
          context.warn("the format has no place for material." + map.layer().key() + ".rw");
        }
      }
      library.write(prepared, usable);
    }
    library.flush();
  }
}
