package org.cga.runtime.builtin.file;

import static org.cga.runtime.catalog.Parameter.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.builtin.value.StringLists;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.derive.Call;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.ValueType;

/** Searching for files, and reading text and tables. */
public final class FileBuiltins {
  private static final Parameter QUERY =
      file("query", AssetReference.Kind.PATTERN, Parameter.Content.ANY);
  private static final Parameter FILE =
      file("path", AssetReference.Kind.FILE, Parameter.Content.TEXT);

  private FileBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    PathFunctions.declare(catalog);
    declareSearches(catalog);
    declareReaders(catalog);
  }

  private static void declareSearches(Catalog.Builder catalog) {
    catalog
        .function(
            "fileExists", "Whether there is a file of this path in a format that rules can use.")
        .example("fileExists(\"doors/oak.glb\")")
        .givesBool(
            FileBuiltins::exists,
            file("path", AssetReference.Kind.OPTIONAL_FILE, Parameter.Content.ANY));
    catalog
        .function(
            "fileSearch",
            "The sorted paths of the files that match a query, as a string list. The query has * and ? as wildcards, or is a regular expression after a $.")
        .example("fileSearch(\"doors/*.glb\")")
        .givesString(call -> StringLists.of(search(call)), QUERY);
    catalog
        .function("filesSearch", "As fileSearch, but gives an array.")
        .example("filesSearch(\"doors/*.glb\")")
        .gives(
            ValueType.STRING_ARRAY,
            call -> StringArray.of(search(call).toArray(String[]::new)),
            QUERY);
    catalog
        .function("fileRandom", "A random one of the files that match a query; empty if none does.")
        .example("fileRandom(\"doors/*.glb\")")
        .givesString(call -> StringLists.randomItem(call, search(call)), QUERY);
  }

  private static void declareReaders(Catalog.Builder catalog) {
    catalog
        .function("readTextFile", "The content of a text file, with a line feed for each line end.")
        .example("readTextFile(\"notes.txt\")")
        .givesString(TextFiles::text, FILE);
    catalog
        .function(
            "readStringTable",
            "The cells of a CSV file, header and all. The delimiter is detected.")
        .example("readStringTable(\"floors.csv\")")
        .gives(ValueType.STRING_ARRAY, TextFiles::strings, FILE);
    catalog
        .function(
            "readFloatTable",
            "The cells of a CSV file as floats; nan where a cell starts with no number.")
        .example("readFloatTable(\"floors.csv\")")
        .gives(ValueType.FLOAT_ARRAY, TextFiles::numbers, FILE);
  }

  private static List<String> search(Call call) {
    return FileQuery.search(call, call.string(0));
  }

  private static boolean exists(Call call) {
    String path = call.string(0);
    Extensions extensions = call.derivation().settings().assets().loader().extensions();
    return exists(path, () -> Assets.lookUp(call, path), extensions);
  }

  /** What {@code fileExists} answers for a path, given the way to look it up. */
  public static boolean exists(
      String path, Supplier<Optional<Resource>> lookUp, Extensions extensions) {
    return path.startsWith("builtin:")
        || lookUp.get().filter(file -> isUsable(file, extensions)).isPresent();
  }

  private static boolean isUsable(Resource file, Extensions extensions) {
    return Set.of("txt", "csv").contains(file.extension())
        || Stream.of(GeometryDecoder.class, ImageDecoder.class, MaterialDecoder.class)
            .anyMatch(kind -> extensions.forFile(kind, "." + file.extension()).isPresent());
  }
}
