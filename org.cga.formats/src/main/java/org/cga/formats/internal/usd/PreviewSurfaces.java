package org.cga.formats.internal.usd;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.usd.UsdLayer.Field;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;

/** Reads the materials that every USD program shares: preview surfaces, and display colours. */
final class PreviewSurfaces {
  private static final String LINKS = "connectionPaths";
  private static final int LONGEST_CHAIN = 8;
  private static final Map<TextureLayer, String> MAPS =
      new EnumMap<>(
          Map.of(
              TextureLayer.COLOR, "inputs:diffuseColor",
              TextureLayer.OPACITY, "inputs:opacity",
              TextureLayer.NORMAL, "inputs:normal"));

  /** A property of a prim. */
  private record Input(Prim prim, String name) {
    /** Where its connections end. */
    Input source() {
      Input input = this;
      for (int step = 0;
          step < LONGEST_CHAIN && !input.prim.field(input.name, LINKS).isEmpty();
          step++) {
        String path = input.prim.field(input.name, LINKS).word();
        input =
            new Input(
                input.prim.follow(input.name, LINKS).orElseThrow(),
                path.substring(path.lastIndexOf('.') + 1));
      }
      return input;
    }

    Field value() {
      Input source = source();
      return source.prim.value(source.name);
    }
  }

  private PreviewSurfaces() {}

  static Material displayed(Prim mesh) {
    Field color = mesh.value("primvars:displayColor");
    return color.isEmpty()
        ? Material.DEFAULT
        : MaterialColor.DIFFUSE.setLinear(Material.DEFAULT, color.vector(0));
  }

  static Material of(Prim material, Omissions omissions) {
    Prim surface = new Input(material, "outputs:surface").source().prim;
    if (!surface.value("info:id").word().equals("UsdPreviewSurface")) {
      omissions.ignore("materials that have no preview surface");
      return Material.DEFAULT;
    }
    Field color = new Input(surface, "inputs:diffuseColor").value();
    Material read =
        MaterialColor.DIFFUSE
            .setLinear(Material.DEFAULT, color.isEmpty() ? Vec3.ONE.times(0.18) : color.vector(0))
            .with(MaterialText.NAME, material.sites().get(0).path().replaceFirst(".*/", ""))
            .with(MaterialText.SHADER, Shading.PBR_SHADER)
            .with(MaterialNumber.OPACITY, new Input(surface, "inputs:opacity").value().number(1))
            .with(MaterialNumber.METALLIC, new Input(surface, "inputs:metallic").value().number(0))
            .with(
                MaterialNumber.ROUGHNESS,
                new Input(surface, "inputs:roughness").value().number(0.5));
    for (Map.Entry<TextureLayer, String> map : MAPS.entrySet()) {
      Prim shader = new Input(surface, map.getValue()).source().prim;
      Input file = new Input(shader, "inputs:file").source();
      Optional<Prim.Site> named = file.prim.find("." + file.name, "default");
      if (named.isPresent()) {
        read =
            read.with(
                map.getKey(), material.stage().texture(named.get().layer(), file.value().word()));
        Field scale = shader.value("inputs:scale");
        if (map.getKey() == TextureLayer.COLOR) {
          read =
              MaterialColor.DIFFUSE.setLinear(read, scale.isEmpty() ? Vec3.ONE : scale.vector(0));
        }
        if (new Input(shader, "inputs:st")
            .source()
            .prim
            .value("info:id")
            .word()
            .equals("UsdTransform2d")) {
          omissions.ignore("transforms of textures");
        }
      }
    }
    return read;
  }
}
