package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;

/** The reading of one MTL file. A line that cannot be read is skipped with a warning. */
final class MtlReader {
  /** A file name, and what some exporters leave behind it on the line. */
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?i)\"?(.*?\\.(?:png|jpe?g|tiff?|gif|bmp))\"?(?:\\s.*)?");

  private static final Set<String> OPTIONS_WITH_A_WORD =
      Set.of("-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type");
  private static final Set<String> OPTIONS_WITH_NUMBERS =
      Set.of("-bm", "-boost", "-mm", "-o", "-s", "-t", "-texres");

  private final Resource file;
  private final DecodeContext context;
  private final Statements statement;
  private boolean hasDissolve;

  MtlReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    this.statement = Statements.of(file);
  }

  /** The materials by name, in their order. */
  Map<String, Material> read() {
    Map<String, Material> materials = new LinkedHashMap<>();
    String name = "";
    while (statement.next()) {
      if (statement.keyword().equals("newmtl")) {
        name = statement.rest(1);
        hasDissolve = false;
        materials.put(name, Material.DEFAULT.with(MaterialText.NAME, name));
      } else if (materials.containsKey(name)) {
        try {
          materials.put(name, withStatement(materials.get(name)));
        } catch (FormatException unreadable) {
          context.warn(unreadable.getMessage());
        }
      }
    }
    materials.replaceAll((unused, material) -> Shading.withTextureVisible(material));
    return materials;
  }

  private Material withStatement(Material material) throws FormatException {
    hasDissolve |= statement.keyword().equals("d");
    return switch (statement.keyword()) {
      case "kd" -> MaterialColor.DIFFUSE.set(material, color());
      case "ka" -> MaterialColor.AMBIENT.set(material, color());
      case "ks" -> MaterialColor.SPECULAR.set(material, color());
      case "ns" -> material.with(MaterialNumber.SHININESS, statement.finite(1));
      case "d" -> material.with(MaterialNumber.OPACITY, statement.finite(statement.size() - 1));
      case "tr" ->
          hasDissolve ? material : material.with(MaterialNumber.OPACITY, 1 - statement.finite(1));
      case "map_kd" -> withTexture(material, TextureLayer.COLOR);
      case "map_ks" -> withTexture(material, TextureLayer.SPECULAR);
      case "map_d" -> withTexture(material, TextureLayer.OPACITY);
      case "bump", "map_bump" -> withTexture(material, TextureLayer.BUMP);
      default -> material;
    };
  }

  private Vec3 color() throws FormatException {
    return statement.size() == 2 ? Vec3.ONE.times(statement.finite(1)) : statement.point(1);
  }

  private Material withTexture(Material plain, TextureLayer layer) throws FormatException {
    Material material = plain;
    int index = 1;
    while (index < statement.size()) {
      String option = statement.word(index);
      if (OPTIONS_WITH_A_WORD.contains(option)) {
        index += 2;
      } else if (OPTIONS_WITH_NUMBERS.contains(option)) {
        List<Double> numbers = new ArrayList<>();
        while (statement.isNumber(++index)) {
          numbers.add(statement.finite(index));
        }
        material = withOption(material, layer, option, numbers);
      } else {
        Matcher image = IMAGE_NAME.matcher(statement.rest(index));
        String path = image.matches() ? image.group(1) : statement.rest(index);
        return material.with(layer, context.texture(file, path));
      }
    }
    return plain;
  }

  private static Material withOption(
      Material material, TextureLayer layer, String option, List<Double> numbers) {
    if (option.equals("-bm") && !numbers.isEmpty()) {
      return material.with(MaterialNumber.BUMP_VALUE, numbers.get(0));
    }
    if (option.equals("-s") && !numbers.isEmpty()) {
      return material
          .with(layer, TexturePlacement.SCALE_U, numbers.get(0))
          .with(layer, TexturePlacement.SCALE_V, numbers.size() > 1 ? numbers.get(1) : 1);
    }
    return material;
  }
}
