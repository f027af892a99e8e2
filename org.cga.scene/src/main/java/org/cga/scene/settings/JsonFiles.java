package org.cga.scene.settings;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.district.SiteLayers;

/** What settings files and scene files have in common: their text, and how they name files. */
public final class JsonFiles {
  private static final Gson ONE_LINE =
      new GsonBuilder()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .disableHtmlEscaping()
          .serializeNulls()
          .create();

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
    write(json, file, path -> false);
  }

  /** The same, with the values on one line each that the names of some members lead to. */
  public static void write(JsonObject json, Path file, Predicate<List<String>> isOneLine)
      throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text);
    out.setFormattingStyle(FormattingStyle.PRETTY);
    write(json, List.of(), out, isOneLine);
    FolderOutput.write(file, (text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static void write(
      JsonElement json, List<String> path, JsonWriter out, Predicate<List<String>> isOneLine)
      throws IOException {
    if (json instanceof JsonObject object && !isOneLine.test(path)) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        List<String> further = Stream.concat(path.stream(), Stream.of(member.getKey())).toList();
        write(member.getValue(), further, out.name(member.getKey()), isOneLine);
      }
      out.endObject();
    } else if (json instanceof JsonArray array && !isOneLine.test(path)) {
      out.beginArray();
      for (JsonElement element : array) {
        write(element, path, out, isOneLine);
      }
      out.endArray();
    } else {
      out.jsonValue(ONE_LINE.toJson(json));
    }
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
