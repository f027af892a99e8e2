package org.cga.formats.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.cga.runtime.text.NumberText;

/** Reads the .prj files of keywords that ArcInfo writes beside its grids, for UTM and degrees. */
final class ArcInfoProjection {
  private static final Map<String, String> DATUMS =
      Map.of("WGS84", "4326", "NAD83", "4269", "NAD27", "4267", "GDA94", "4283", "EUR", "4230");

  private ArcInfoProjection() {}

  static boolean isOne(String text) {
    return text.matches("(?is)projection\\s+\\w.*");
  }

  static CoordinateSystem read(String text) {
    Map<String, String> entries = new HashMap<>();
    for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
      List<String> words = List.of(line.strip().split("\\s+", -1));
      entries.put(words.get(0), words.size() > 1 ? words.get(1) : "");
    }
    String projection = entries.get("PROJECTION");
    String datum = entries.getOrDefault("DATUM", entries.getOrDefault("SPHEROID", ""));
    if (!projection.matches("UTM|GEOGRAPHIC") || !DATUMS.containsKey(datum)) {
      throw new IllegalArgumentException(
          "ArcInfo's keywords are read only for UTM and degrees on common datums, not for "
              + projection
              + " on '"
              + datum
              + "'; gdalsrsinfo -o wkt1 writes them as well-known text");
    }
    String units = entries.getOrDefault("UNITS", projection.equals("UTM") ? "METERS" : "DD");
    if (projection.equals("GEOGRAPHIC") && !units.equals("DD")) {
      throw new IllegalArgumentException("the unit " + units + " is not known");
    }
    CoordinateSystem system = CoordinateSystem.of(DATUMS.get(datum));
    if (projection.equals("UTM")) {
      int zone = (int) number(entries, "ZONE").orElse(0);
      boolean isSouth = zone < 0 || number(entries, "YSHIFT").orElse(0) == 1e7;
      system = system.inUtm(Math.abs(zone), isSouth, unit(units));
    }
    String heights = entries.getOrDefault("ZUNITS", "NO");
    return heights.equals("NO") ? system : system.withHeightUnit(unit(heights));
  }

  private static OptionalDouble number(Map<String, String> entries, String key) {
    return NumberText.parse(entries.getOrDefault(key, ""));
  }

  /** ArcInfo's feet are those of the US survey. */
  private static double unit(String name) {
    return Units.required(name.equals("FEET") ? "us-ft" : name);
  }
}
