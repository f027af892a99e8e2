package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;

/** The reading of one MTL file. A line that cannot be read is skipped. */
final class MtlReader {
  /** A file name, and what some exporters leave behind it on the line. */
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?i)\"?(.*?\\.(?:png|jpe?g|tiff?|tga|gif|bmp))\"?(?:\\s.*)?");

  private static final Set<String> OPTIONS_WITH_A_WORD =
      Set.of("-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type");
  private static final Set<String> OPTIONS_WITH_NUMBERS =
      Set.of("-bm", "-boost", "-mm", "-o", "-s", "-t", "-texres");

  private final Resource file;
  private final DecodeContext context;
  private final Statements statement;
  private final Omissions omissions;

  /** By material; it counts only where there is no {@code d}. */
  private final Map<String, Double> transparencies = new HashMap<>();

  /** By material, what is told when it is used. */
  private final Map<String, List<Runnable>> notes = new HashMap<>();

  private String name = "";

  MtlReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    this.omissions = new Omissions(file, context);
    this.statement = Statements.of(file);
  }

  /**
   * The materials by all that follows {@code newmtl}, in their order. Each finds its textures when
   * it is asked for.
   */
  Map<String, Supplier<Material>> read() {
    Map<String, Material> materials = new LinkedHashMap<>();
    while (statement.next()) {
      if (statement.keyword().equals("newmtl")) {
        name = statement.wholeRest(1);
        notes.put(name, new ArrayList<>());
        transparencies.remove(name);
        materials.put(name, Material.DEFAULT.with(MaterialText.NAME, statement.name(1)));
      } else if (materials.containsKey(name)) {
        try {
          materials.put(name, withStatement(materials.get(name)));
        } catch (FormatException unreadable) {
          Consumer<String> tell =
              statement.keyword().matches("kd|d") ? context::lack : context::warn;
          notes.get(name).add(() -> tell.accept(unreadable.getMessage()));
        }
      }
    }
    applyTransparencies(materials);
    Map<String, Supplier<Material>> offers = new LinkedHashMap<>();
    materials.forEach((key, material) -> offers.put(key, () -> finished(material, notes.get(key))));
    return offers;
  }

  private Material finished(Material unfinished, List<Runnable> itsNotes) {
    itsNotes.forEach(Runnable::run);
    Material material = unfinished;
    for (TextureLayer layer : TextureLayer.values()) {
      if (material.isSet(layer)) {
        material = material.with(layer, context.texture(file, material.get(layer).path()));
      }
    }
    if (material.get(MaterialNumber.OPACITY) <= 0) {
      context.warn(
          file.displayName()
              + ": the material '"
              + material.get(MaterialText.NAME)
              + "' is invisible, since its opacity is 0");
    }
    return Shading.withTextureVisible(material);
  }

  /**
   * Most tools write {@code Tr} as transparency, some as opacity. The latter show by a 1, which
   * would hide a material, in a file that has no 0.
   */
  private void applyTransparencies(Map<String, Material> materials) {
    boolean hasZero = transparencies.containsValue(0.0);
    transparencies.keySet().removeIf(key -> materials.get(key).isSet(MaterialNumber.OPACITY));
    boolean areOpacities = transparencies.containsValue(1.0) && !hasZero;
    transparencies.forEach(
        (key, value) ->
            materials.put(
                key,
                materials.get(key).with(MaterialNumber.OPACITY, areOpacities ? value : 1 - value)));
  }

  private Material withStatement(Material material) throws FormatException {

    return switch (statement.keyword()) {
      case "kd" -> MaterialColor.DIFFUSE.set(material, color());
      case "ka" -> MaterialColor.AMBIENT.set(material, color());
      case "ks" -> MaterialColor.SPECULAR.set(material, color());
      case "ns" -> material.with(MaterialNumber.SHININESS, statement.finite(1));
      case "d" -> material.with(MaterialNumber.OPACITY, statement.finite(statement.size() - 1));
      case "tr" -> {
        transparencies.put(name, statement.finite(1));
        yield material;
      }
      case "map_kd" -> withTexture(material, TextureLayer.COLOR);
      case "map_ks" -> withTexture(material, TextureLayer.SPECULAR);
      case "map_d" -> withTexture(material, TextureLayer.OPACITY);
      case "bump", "map_bump" -> withTexture(material, TextureLayer.BUMP);
      case "ke" -> color().length() == 0 ? material : ignoring(material);
      case "norm", "disp", "decal", "refl", "pr", "pm" -> ignoring(material);
      case "map_ka" -> material;
      default -> statement.keyword().startsWith("map_") ? ignoring(material) : material;
    };
  }

  private Material ignoring(Material material) throws FormatException {
    String keyword = statement.word(0);
    notes.get(name).add(() -> omissions.ignore(keyword));
    return material;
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
        Matcher image = IMAGE_NAME.matcher(statement.wholeRest(index));
        String path = image.matches() ? image.group(1) : statement.rest(index);
        return material.with(layer, new Texture(path, Optional.empty()));
      }
    }
    return plain;
  }

  private static Material withOption(
      Material material, TextureLayer layer, String option, List<Double> numbers) {
    if (option.equals("-bm") && !numbers.isEmpty()) {
      return material.with(MaterialNumber.BUMP_VALUE, numbers.get(0));
    }
    if (option.equals("-o") && !numbers.isEmpty()) {
      return material
          .with(layer, TexturePlacement.SHIFT_U, numbers.get(0))
          .with(layer, TexturePlacement.SHIFT_V, numbers.size() > 1 ? numbers.get(1) : 0);
    }
    if (option.equals("-s") && !numbers.isEmpty()) {
      return material
          .with(layer, TexturePlacement.SCALE_U, numbers.get(0))
          .with(layer, TexturePlacement.SCALE_V, numbers.size() > 1 ? numbers.get(1) : 1);
    }
    return material;
  }
}
