package org.cga.formats.internal.cgamat;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cga.runtime.builtin.file.CsvTable;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.StringArray;

/**
 * Reads a material from rows of an attribute's name and its value, as {@code setMaterial} takes
 * them. Textures are named from the file's folder.
 */
public final class CgamatDecoder implements MaterialDecoder {
  private static final int MOST_CELLS = 100_000;

  @Override
  public String name() {
    return "CGA material";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("cgamat");
  }

  @Override
  public Material decode(Resource file, DecodeContext context) throws IOException {
    Consumer<String> warn = problem -> context.warn(file.displayName() + ": " + problem);
    DecodedText stored = DecodedText.of(file.read());
    stored.doubt().ifPresent(warn);
    String text = stored.text().lines().collect(Collectors.joining("\n"));
    StringArray cells =
        CsvTable.parse(file, text, MOST_CELLS)
            .orElseThrow(() -> new FormatException(file, "it has over " + MOST_CELLS + " cells"))
            .content();
    int columns = cells.size() == 0 ? 0 : cells.size() / cells.rows();
    Function<String, Texture> textures =
        path -> path.isEmpty() ? Texture.NONE : context.texture(file, path);
    Material material = Material.DEFAULT;
    for (int first = 0; columns >= 2 && first < cells.size(); first += columns) {
      if (!cells.get(first).isBlank()) {
        String value = cells.get(first + 1).strip();
        if (columns > 2 && (value + "," + cells.get(first + 2)).matches("[+-]?\\d+,\\d+")) {
          throw new FormatException(
              file, "write '" + cells.get(first).strip() + "' with a decimal point, not a comma");
        }
        material = MaterialTable.withRow(material, cells.get(first), value, textures, warn);
      }
    }
    if (material.equals(Material.DEFAULT)) {
      throw new FormatException(file, "no row sets a material attribute, as 'color.r,0.5' does");
    }
    return material;
  }
}
