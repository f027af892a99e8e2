package org.cga.formats.gis.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;

/** Looks things up in the tables of EPSG's and Esri's codes that come with proj4j. */
final class EpsgTables {
  /** A registered system: its name, and its PROJ parameters. */
  record Entry(String name, String parameters) {}

  /** A row of the table of datums: its code, its name, and last its name in Esri's dialect. */
  private static final Pattern DATUM = Pattern.compile("(\\d{4}),\"?([^,]*),.*,\"?([^,\"]*)\"?");

  /** Parameters in which the table differs from the register, for the codes that they go with. */
  private static final Map<String, String> CORRECTIONS =
      Map.of(
          "EPSG:(2065|5513|8044|8045|8352)",
          "+axis=swu",
          "EPSG:3167",
          "+x_0=804670.24",
          "EPSG:(3167|3168|4751)",
          "+towgs84=-11,851,5",
          "EPSG:(4805|3125[123]|3128[12389]|31290)",
          "+towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232");

  private record Line(String before, String text) {}

  private EpsgTables() {}

  /** The code is such as {@code EPSG:3067}. */
  static Optional<Entry> entry(String code) {
    String[] parts = code.split(":", 2);
    String start = "<" + parts[1] + ">";
    return firstLine(
            "nad/" + parts[0].toLowerCase(Locale.ROOT), (before, line) -> line.startsWith(start))
        .map(line -> entryOf(code, line));
  }

  private static Entry entryOf(String code, Line line) {
    StringBuilder parameters = new StringBuilder();
    CORRECTIONS.forEach(
        (codes, correction) -> parameters.append(code.matches(codes) ? correction + " " : ""));
    return new Entry(
        line.before.replaceFirst("^#\\s*", ""), parameters + line.text.replaceAll("<\\d*>", " "));
  }

  /** A registered system that has the projection of this code, as a GeoTIFF may name it. */
  static CrsDefinition systemWithProjection(int projection) {
    Pattern row = Pattern.compile("\\d+,(\"[^\"]*\"|[^,]*),\\d+,\\d+," + projection + ",.*");
    int zone = projection % 100;
    Optional<String> code =
        (projection / 100 == 160 || projection / 100 == 161) && zone >= 1 && zone <= 60
            ? Optional.of(Integer.toString(projection + 16_600))
            : firstLine("pcs.csv", (before, line) -> row.matcher(line).matches())
                .map(EpsgTables::firstCell);
    return code.map(CoordinateSystem::of)
        .flatMap(CoordinateSystem::definition)
        .orElseThrow(() -> new UnsupportedProjection("EPSG:" + projection));
  }

  /** Whether the angles of a geographic system are in grads, which its parameters cannot say. */
  static boolean isInGrads(String code) {
    return code.matches("EPSG:(4807|4810|4811|4816|4821|4901|4902)");
  }

  /** The well-known text of a code. Its dialect is one that GDAL cannot always read. */
  static Optional<WktNode> description(String code) {
    String start = code.replace("EPSG:", "") + "=";
    return firstLine("wkt/epsg.properties", (before, line) -> line.startsWith(start))
        .flatMap(line -> WktNode.parse(line.text.substring(start.length())));
  }

  /** The metres in a unit of a vertical system. All but these few are in metres. */
  static double heightUnit(int code) {
    return switch (code) {
      case 5614, 6130, 6131, 6132, 8050, 8051, 8228, 8897 -> Units.required("ft");
      case 5702, 6358, 6359, 6360, 8052, 8053 -> Units.required("us-ft");
      case 5754 -> 0.3048007491;
      default -> 1;
    };
  }

  static Optional<WktNode> geographicSystem(String name) {
    String start = "=GEOGCS[\"" + name + "\",";
    return firstLine(
            "wkt/epsg.properties",
            (before, line) ->
                line.indexOf('=') == 4 && line.startsWith(start, 4) && !line.contains(" UP]"))
        .flatMap(line -> WktNode.parse(line.text.substring(line.text.indexOf('=') + 1)))
        .flatMap(whole -> whole.part("GEOGCS"));
  }

  /** The datum of a geographic system, by its code, else by its datum's name or its own. */
  static Optional<Datum> datum(WktNode geographic, String datumName) {
    return geographic
        .code()
        .flatMap(EpsgTables::entry)
        .or(() -> codeOnDatum(datumName).flatMap(EpsgTables::entry))
        .or(() -> entryNamed(geographic.name().replaceFirst("^GCS_", "")))
        .map(entry -> new ProjParameters(entry.parameters).datum());
  }

  private static Optional<Entry> entryNamed(String name) {
    String wanted = WktNode.simplified(name);
    return firstLine(
            "nad/epsg",
            (before, line) ->
                line.contains("+proj=longlat") && WktNode.simplified(before).equals(wanted))
        .map(line -> entryOf("EPSG:" + line.text.replaceAll("^<|>.*", ""), line));
  }

  private static Optional<String> codeOnDatum(String name) {
    String wanted = WktNode.simplified(name);
    return firstLine("gdal_datum.csv", (before, line) -> namesDatum(line, wanted))
        .map(line -> Pattern.compile("\\d+,(\"[^\"]*\"|[^,]*)," + firstCell(line) + ",.*"))
        .flatMap(row -> firstLine("gcs.csv", (before, line) -> row.matcher(line).matches()))
        .map(line -> "EPSG:" + firstCell(line));
  }

  private static String firstCell(Line line) {
    return line.text.substring(0, line.text.indexOf(','));
  }

  private static boolean namesDatum(String line, String wanted) {
    Matcher row = DATUM.matcher(line);
    return !wanted.isEmpty()
        && row.matches()
        && (WktNode.simplified(row.group(2)).equals(wanted)
            || WktNode.simplified(row.group(3)).equals(wanted));
  }

  /** The test is given the line before, and the line. */
  private static Optional<Line> firstLine(String table, BiPredicate<String, String> isWanted) {
    InputStream bytes =
        Objects.requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/" + table), table);
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      String before = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (isWanted.test(before, line)) {
          return Optional.of(new Line(before, line));
        }
        before = line;
      }
      return Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
