package org.cga.formats.internal.cgamat;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.internal.write.MaterialFileEncoder;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.Textures;
import org.cga.runtime.builtin.material.MaterialAttribute;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * Writes one material as {@link CgamatDecoder} reads it: its name, and each attribute that is set.
 */
public final class CgamatEncoder extends MaterialFileEncoder {
  private static final Option MATERIAL =
      Option.text("material", "The name of the material to write, if there are several.", "");
  private static final int MOST_NAMES_SHOWN = 20;

  @Override
  public String name() {
    return "CGA material";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("cgamat");
  }

  @Override
  public List<Option> options() {
    return Stream.concat(Stream.of(MATERIAL), super.options().stream()).toList();
  }

  @Override
  protected void write(Map<String, Material> materials, EncodeContext context, Textures textures)
      throws IOException {
    String name = choose(materials, context);
    Material given = materials.get(name);
    Material material =
        given.isSet(MaterialText.NAME) ? given : given.with(MaterialText.NAME, name);
    StringBuilder rows = new StringBuilder();
    for (MaterialAttribute attribute : MaterialTable.attributes().values()) {
      if (attribute.isSet(material) && !(attribute instanceof MaterialAttribute.HexColor)) {
        cellOf(attribute, material, textures)
            .ifPresent(cell -> rows.append(attribute.key()).append(',').append(cell).append('\n'));
      }
    }
    try (Writer out = context.createText(context.fileName())) {
      // In so few rows, one of these could pass for the delimiter.
      boolean isAmbiguous = rows.chars().anyMatch(letter -> "\t;|".indexOf(letter) >= 0);
      out.append(isAmbiguous ? "sep=,\n" : "").append(rows);
    }
  }

  private static String choose(Map<String, Material> materials, EncodeContext context)
      throws FormatException {
    String asked = context.options().text(MATERIAL);
    if (asked.isEmpty() && materials.size() == 1) {
      return materials.keySet().iterator().next();
    }
    if (!asked.isEmpty() && materials.containsKey(Names.withoutBlanks(asked))) {
      return Names.withoutBlanks(asked);
    }
    if (materials.isEmpty()) {
      throw new FormatException(
          context.fileName() + ": there is no material, since no model has a face");
    }
    throw new FormatException(
        context.fileName()
            + ": the format holds one material; give the option 'material' one of "
            + materials.keySet().stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "))
            + (materials.size() > MOST_NAMES_SHOWN ? " and more, which an .mtl lists" : ""));
  }

  private static Optional<String> cellOf(
      MaterialAttribute attribute, Material material, Textures textures) throws IOException {
    if (attribute instanceof MaterialAttribute.LayerImage image) {
      Texture texture = material.get(image.layer());
      return texture.equals(Texture.NONE) ? Optional.of("") : textures.copyIfUsable(texture);
    }
    Value value = attribute.read(material);
    if (value instanceof FloatValue number && Double.isFinite(number.value())) {
      return Optional.of(BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString());
    }
    String text = value.text();
    return Optional.of(text.matches("[\\w.-]*") ? text : '"' + text.replace("\"", "\"\"") + '"');
  }
}
