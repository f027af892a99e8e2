package org.cga.runtime.internal.builtin.file;

import static org.cga.runtime.internal.catalog.Parameter.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.internal.builtin.asset.Assets;
import org.cga.runtime.internal.builtin.value.Conversions;
import org.cga.runtime.internal.builtin.value.StringLists;
import org.cga.runtime.internal.catalog.Catalog;
import org.cga.runtime.internal.catalog.Parameter;
import org.cga.runtime.internal.derive.Call;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Searching for files, and reading text and tables. */
public final class FileBuiltins {
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cntrl}&&[^\n\t]]");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("\\s*+[+-]?(\\d++\\.?\\d*+|\\.\\d++)\\s*+");

  /** Digits of any script, with the signs, brackets and separators that spreadsheets add. */
  private static final Pattern FORMATTED_NUMBER =
      Pattern.compile("(?=\\P{Nd}*+\\p{Nd})[\\p{Nd}\\p{Z}\\p{Sc}\\s.,'’．()%+−-]++");

  private static final Parameter QUERY = file("query", AssetReference.Kind.PATTERN);
  private static final Parameter FILE = file("path", AssetReference.Kind.FILE);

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
        .givesBool(FileBuiltins::exists, file("path", AssetReference.Kind.OPTIONAL_FILE));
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
        .givesString(call -> read(call, "text", String.class, Decoded::of).orElse(""), FILE);
    catalog
        .function(
            "readStringTable",
            "The cells of a CSV file, header and all. The delimiter is detected.")
        .example("readStringTable(\"floors.csv\")")
        .gives(
            ValueType.STRING_ARRAY,
            call ->
                read(call, "table", StringArray.class, CsvTable::parse).orElse(StringArray.EMPTY),
            FILE);
    catalog
        .function(
            "readFloatTable",
            "The cells of a CSV file as floats; nan where a cell starts with no number.")
        .example("readFloatTable(\"floors.csv\")")
        .gives(
            ValueType.FLOAT_ARRAY,
            call ->
                read(call, "numbers", ArrayValue.class, FileBuiltins::numbers)
                    .orElse(FloatArray.EMPTY),
            FILE);
  }

  private static List<String> search(Call call) {
    return FileQuery.search(call, call.string(0));
  }

  private static boolean exists(Call call) {
    String path = call.string(0);
    return path.startsWith("builtin:")
        || Assets.lookUp(call, path).filter(file -> isUsable(call, file)).isPresent();
  }

  private static boolean isUsable(Call call, Resource file) {
    Extensions extensions = call.derivation().settings().assets().loader().extensions();
    return Set.of("txt", "csv").contains(file.extension())
        || Stream.of(GeometryDecoder.class, ImageDecoder.class, MaterialDecoder.class)
            .anyMatch(kind -> extensions.forFile(kind, "." + file.extension()).isPresent());
  }

  private static <T> Optional<T> read(
      Call call, String purpose, Class<T> type, Function<String, Decoded<T>> parse) {
    return Assets.content(
        call, call.string(0), purpose, type, (loader, file) -> decode(file, parse));
  }

  private static <T> Decoded<T> decode(Resource file, Function<String, Decoded<T>> parse)
      throws IOException {
    DecodedText stored = DecodedText.of(file.read());
    String text = stored.text().replace("\r\n", "\n").replace('\r', '\n');
    Decoded<T> decoded = parse.apply(CONTROL_CHARACTER.matcher(text).replaceAll("?"));
    List<String> warnings =
        Stream.concat(stored.doubt().stream(), decoded.warnings().stream())
            .map(warning -> file.displayName() + ": " + warning)
            .toList();
    return new Decoded<>(decoded.content(), warnings, List.of(), List.of(), List.of());
  }

  private static Decoded<ArrayValue> numbers(String text) {
    Decoded<StringArray> table = CsvTable.parse(text);
    List<String> warnings = new ArrayList<>(table.warnings());
    String[] cells = table.content().toArray();
    IntStream.range(0, cells.length)
        .filter(index -> isMisleading(cells[index]))
        .findFirst()
        .ifPresent(
            index -> {
              int row = 1 + index / (cells.length / table.content().rows());
              String value = NumberText.format(Conversions.toNumber(Value.of(cells[index])));
              warnings.add(
                  "\""
                      + cells[index]
                      + "\" in row "
                      + row
                      + " is read as "
                      + value
                      + "; write numbers with a decimal point, and no other marks than a sign");
            });
    ArrayValue numbers =
        table.content().map(ValueType.FLOAT, cell -> Value.of(Conversions.toNumber(cell)));
    return new Decoded<>(numbers, warnings, List.of(), List.of(), List.of());
  }

  private static boolean isMisleading(String cell) {
    return FORMATTED_NUMBER.matcher(cell).matches() && !PLAIN_NUMBER.matcher(cell).matches();
  }
}
