package org.cga.runtime.builtin.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.builtin.value.Color;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;

/** A material as rows of an attribute's name and its value as text. */
public final class MaterialTable {
  private static final Map<String, MaterialAttribute> BY_KEY = listAttributes();

  /** The hexadecimal colour is left out, since it repeats three other rows. */
  private static final List<MaterialAttribute> ROWS =
      BY_KEY.values().stream()
          .filter(attribute -> !(attribute instanceof MaterialAttribute.HexColor))
          .sorted(Comparator.comparing(Section::of))
          .toList();

  /** The runs of rows, each in alphabetical order, as the reference's listings show them. */
  private enum Section {
    NUMBERS,
    COLORS,
    TEXTS,
    IMAGES,
    SHADER;

    static Section of(MaterialAttribute attribute) {
      if (attribute instanceof MaterialAttribute.Text text) {
        return text.property() == MaterialText.SHADER ? SHADER : TEXTS;
      } else if (attribute instanceof MaterialAttribute.LayerImage) {
        return IMAGES;
      }
      return Stream.of(".r", ".g", ".b").anyMatch(attribute.key()::endsWith) ? COLORS : NUMBERS;
    }
  }

  private MaterialTable() {}

  private static Map<String, MaterialAttribute> listAttributes() {
    List<MaterialAttribute> all = new ArrayList<>();
    Stream.of(MaterialNumber.values()).map(MaterialAttribute.Scalar::new).forEach(all::add);
    Stream.of(MaterialText.values()).map(MaterialAttribute.Text::new).forEach(all::add);
    for (TextureLayer layer : TextureLayer.values()) {
      all.add(new MaterialAttribute.LayerImage(layer));
      for (TexturePlacement placement : TexturePlacement.values()) {
        all.add(new MaterialAttribute.LayerPlacement(layer, placement));
      }
    }
    all.add(new MaterialAttribute.HexColor());
    Map<String, MaterialAttribute> byKey = new TreeMap<>();
    all.forEach(attribute -> byKey.put(attribute.key(), attribute));
    return Collections.unmodifiableMap(byKey);
  }

  /** All attributes, by name in alphabetical order. */
  public static Map<String, MaterialAttribute> attributes() {
    return BY_KEY;
  }

  /** The rows for all attributes of a material, or for those that are set. */
  public static StringArray of(Material material, boolean onlySet) {
    List<String> cells = new ArrayList<>();
    for (MaterialAttribute attribute : ROWS) {
      if (!onlySet || attribute.isSet(material)) {
        cells.add(attribute.key());
        cells.add(attribute.read(material).text());
      }
    }
    return new StringArray(cells.size() / 2, cells.toArray(String[]::new));
  }

  /**
   * The material with one row applied. A name or a value that is not valid leaves it as it is.
   *
   * @param textures finds an image by its path
   * @param problems takes a message for a row that is not valid
   */
  public static Material withRow(
      Material material,
      String key,
      String text,
      Function<String, Texture> textures,
      Consumer<String> problems) {
    MaterialAttribute attribute = BY_KEY.get(key.strip());
    if (attribute == null) {
      problems.accept(
          "a material has no attribute '"
              + key
              + "'"
              + Suggestions.didYouMean(key, BY_KEY.keySet()));
      return material;
    }
    Optional<Value> value = Value.of(text).convertTo(attribute.type());
    boolean isColor = attribute instanceof MaterialAttribute.HexColor;
    if (value.isEmpty() || (isColor && Color.parse(text).isEmpty())) {
      problems.accept(
          "'"
              + key
              + "' needs a "
              + (isColor ? "colour" : attribute.type())
              + ", not \""
              + text
              + "\"");
      return material;
    }
    return attribute.write(material, value.get(), textures);
  }
}
