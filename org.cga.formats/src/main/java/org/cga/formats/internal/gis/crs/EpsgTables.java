package org.cga.formats.internal.gis.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks things up in the EPSG tables that come with proj4j. */
final class EpsgTables {
  /** A row of the table of datums: its code, its name, and last its name in Esri's dialect. */
  private static final Pattern DATUM = Pattern.compile("(\\d{4}),\"?([^,]*),.*,\"?([^,\"]*)\"?");

  private EpsgTables() {}

  /** Without the usual axes, which make GIS programs miss that it is the registered system. */
  static Optional<String> wellKnownText(String code) {
    String start = code.replace("EPSG:", "") + "=";
    return firstLine("wkt/epsg.properties", line -> line.startsWith(start))
        .map(
            line ->
                line.substring(start.length())
                    .replaceAll(", AXIS\\[\"[^\"]*\", (EAST|NORTH)]", ""));
  }

  /** The PROJ parameter that ties a datum of this name to WGS 84. */
  static Optional<String> datumShift(String name) {
    String wanted = WktNode.simplified(name);
    return firstLine("gdal_datum.csv", line -> namesDatum(line, wanted))
        .map(line -> line.substring(0, line.indexOf(',')))
        .flatMap(
            datum ->
                firstLine(
                    "gcs.csv", line -> line.matches("\\d+,(\"[^\"]*\"|[^,]*)," + datum + ",.*")))
        .map(
            line ->
                new Proj4FileReader().getParameters("EPSG:" + line.substring(0, line.indexOf(','))))
        .flatMap(
            parameters ->
                Stream.of(parameters)
                    .filter(it -> it.matches("\\+(datum|towgs84)=.*"))
                    .findFirst());
  }

  private static boolean namesDatum(String line, String wanted) {
    Matcher row = DATUM.matcher(line);
    return !wanted.isEmpty()
        && row.matches()
        && (WktNode.simplified(row.group(2)).equals(wanted)
            || WktNode.simplified(row.group(3)).equals(wanted));
  }

  private static Optional<String> firstLine(String table, Predicate<String> isWanted) {
    InputStream bytes =
        Objects.requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/" + table), table);
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      return lines.lines().filter(isWanted).findFirst();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
