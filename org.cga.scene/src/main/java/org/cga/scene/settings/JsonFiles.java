package org.cga.scene.settings;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.district.SiteLayers;

/** What settings files and scene files have in common: their text, and how they name files. */
public final class JsonFiles {
  private JsonFiles() {}

  /** The kind, such as "scene file", is for the message should it be missing. */
  public static String textOf(Path file, String kind) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new FormatException(file + ": there is no such " + kind);
    }
    RunFiles.reads(file);
    DecodedText stored = DecodedText.of(Files.readAllBytes(file));
    if (stored.doubt().isPresent()) {
      throw new FormatException(
          file + ": its letters are in an unknown code page; save it as UTF-8");
    }
    return stored.text();
  }

  /** {@code FILE}, {@code FILE:LOW:HIGH} or {@code FILE:UNIT}. */
  public static String textOf(SiteLayers.RasterLayer layer, Path folder) {
    return portable(layer.path(), folder)
        + layer
            .range()
            .map(range -> ":" + plain(range.low()) + ":" + plain(range.high()))
            .or(() -> layer.unit().map(unit -> ":" + unit))
            .orElse("");
  }

  /** Replaces the file only once the new one is complete. */
  public static void write(JsonObject json, Path file) throws IOException {
    String text =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json);
    FolderOutput.write(file, (text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Where the relative paths in a file start. */
  public static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }

  /** A path relative to the folder, with the same separators on every system. */
  public static String portable(Path file, Path folder) {
    Path path = file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
