package org.cga.formats.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.text.NumberText;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.units.Angle;

/**
 * Reads parameters such as {@code +proj=utm +zone=35 +datum=WGS84}. What it cannot read is an
 * {@link IllegalArgumentException}.
 */
final class ProjParameters {
  private static final Set<String> NUMBERS =
      Set.of("lat_0 lon_0 lat_1 lat_2 lat_ts alpha gamma k_0 x_0 y_0".split(" ", -1));
  private static final Pattern OTHER_KEYS =
      Pattern.compile(
          "proj|zone|south|no_uoff|czech|axis|units|to_meter|vunits|vto_meter|datum|ellps|a|b|rf|f|R"
              + "|pm|towgs84|nadgrids|geoidgrids|geoid_crs|no_defs|wktext|type|title|over|approx");
  private static final Map<String, String> ALIASES =
      Map.of("k", "k_0", "lonc", "lon_0", "no_off", "no_uoff");

  /** The datums that PROJ names. NAD27 has its mean shift, since its grids are not at hand. */
  private static final Map<String, String> DATUMS =
      Map.of(
          "WGS84", "+ellps=WGS84",
          "NAD83", "+ellps=GRS80",
          "NAD27", "+ellps=clrk66 +towgs84=-8,160,176",
          "GGRS87", "+ellps=GRS80 +towgs84=-199.87,74.79,246.62",
          "potsdam", "+ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
          "carthage", "+a=6378249.2 +b=6356515 +towgs84=-263,6,431",
          "hermannskogel", "+ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
          "ire65", "+ellps=mod_airy +towgs84=482.53,-130.596,564.557,-1.042,-0.214,-0.631,8.15",
          "nzgd49", "+ellps=intl +towgs84=59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993",
          "OSGB36", "+ellps=airy +towgs84=446.448,-125.157,542.06,0.1502,0.247,0.8421,-20.4894");

  private static final Map<String, String> NEWER_ELLIPSOIDS =
      Map.of(
          "clrk80ign", "+a=6378249.2 +b=6356515",
          "GSK2011", "+a=6378136.5 +rf=298.2564151",
          "PZ90", "+a=6378136 +rf=298.25784");

  private final Map<String, String> values = new HashMap<>();

  ProjParameters(String text) {
    add(text);
    Optional<String> datum = Optional.ofNullable(values.get("datum"));
    if (datum.isPresent() && !DATUMS.containsKey(datum.get())) {
      throw new IllegalArgumentException("the datum " + datum.get() + " is not known");
    }
    datum.map(DATUMS::get).ifPresent(this::add);
    Optional.ofNullable(NEWER_ELLIPSOIDS.get(values.getOrDefault("ellps", "")))
        .ifPresent(
            size -> {
              values.remove("ellps");
              add(size);
            });
  }

  /** Of two values for a key, the first counts. */
  private void add(String text) {
    for (String word : text.strip().split("\\s+", -1)) {
      String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
      values.putIfAbsent(
          ALIASES.getOrDefault(parts[0], parts[0]), parts.length > 1 ? parts[1] : "");
    }
  }

  /** The metres in a unit of height, if the parameters say. */
  OptionalDouble heightUnit() {
    return unit("vto_meter", "vunits");
  }

  /** The metres in a unit of length. */
  double unit() {
    return unit("to_meter", "units").orElse(1);
  }

  private OptionalDouble unit(String factor, String name) {
    if (values.containsKey(factor)) {
      return OptionalDouble.of(number(factor));
    }
    return values.containsKey(name)
        ? OptionalDouble.of(Units.required(values.get(name)))
        : OptionalDouble.empty();
  }

  CrsDefinition definition() {
    String name = values.getOrDefault("proj", "");
    if (name.matches("longlat|latlong|lonlat|latlon")) {
      return CrsDefinition.geographic(datum(), 1);
    }
    Map<String, Double> numbers = new HashMap<>();
    NUMBERS.stream().filter(values::containsKey).forEach(key -> numbers.put(key, number(key)));
    Method method = methodOf(name, numbers);
    for (String key : values.keySet()) {
      if (!NUMBERS.contains(key) && !OTHER_KEYS.matcher(key).matches()) {
        throw new IllegalArgumentException("the parameter +" + key + " is not supported");
      }
    }
    Datum datum = method == Method.WEB_MERCATOR ? Datum.WGS84 : datum();
    return new CrsDefinition(method, normalised(method, numbers, datum), datum, unit(), axes());
  }

  private Method methodOf(String name, Map<String, Double> numbers) {
    if (name.equals("utm")) {
      numbers.putAll(utm((int) number("zone"), values.containsKey("south")));
      return Method.TRANSVERSE_MERCATOR;
    } else if (name.equals("etmerc")) {
      return Method.TRANSVERSE_MERCATOR;
    } else if (name.equals("somerc")) {
      numbers.put("alpha", 90.0);
      return Method.OBLIQUE_MERCATOR_AT_CENTRE;
    } else if (name.equals("omerc") && values.containsKey("no_uoff")) {
      return Method.OBLIQUE_MERCATOR;
    } else if (name.equals("merc")
        && datum().equals(new Datum(6_378_137, 0, 0, Optional.empty()))
        && numbers.getOrDefault("lat_ts", 0.0) == 0) {
      return Method.WEB_MERCATOR;
    }
    return Method.withProjName(name).orElseThrow(() -> new UnsupportedProjection(name));
  }

  static Map<String, Double> utm(int zone, boolean isSouth) {
    if (zone < 1 || zone > 60) {
      throw new IllegalArgumentException("there is no UTM zone " + zone);
    }
    return Map.of("lon_0", zone * 6 - 183.0, "k_0", 0.9996, "x_0", 5e5, "y_0", isSouth ? 1e7 : 0);
  }

  /** One form for the parameters that can be given in several, or be left out. */
  static Map<String, Double> normalised(Method method, Map<String, Double> numbers, Datum datum) {
    double origin = numbers.getOrDefault("lat_0", 0.0);
    switch (method) {
      case LAMBERT_CONIC -> {
        numbers.putIfAbsent("lat_1", origin);
        if (!numbers.containsKey("lat_2")) {
          numbers.putIfAbsent("lat_0", numbers.get("lat_1"));
          numbers.put("lat_2", numbers.get("lat_1"));
        }
      }
      case MERCATOR -> {
        double trueScale = numbers.getOrDefault("lat_ts", numbers.getOrDefault("lat_1", 0.0));
        if (trueScale != 0) {
          numbers.put(
              "k_0", Angles.cosine(trueScale) * datum.normalRadiusAt(trueScale) / datum.radius());
        }
        numbers.keySet().removeIf(key -> key.startsWith("lat_"));
      }
      case EQUIRECTANGULAR, CYLINDRICAL_EQUAL_AREA ->
          Optional.ofNullable(numbers.remove("lat_ts")).ifPresent(it -> numbers.put("lat_1", it));
      case STEREOGRAPHIC -> {
        if (Math.abs(origin) == 90) {
          numbers.putIfAbsent("lat_ts", origin);
        }
      }
      case OBLIQUE_MERCATOR, OBLIQUE_MERCATOR_AT_CENTRE ->
          numbers.putIfAbsent("gamma", numbers.getOrDefault("alpha", 0.0));
      default -> {}
    }
    return numbers;
  }

  private CrsDefinition.Axes axes() {
    String axes = values.getOrDefault("axis", values.containsKey("czech") ? "wsu" : "enu");
    return switch (axes) {
      case "enu", "neu" -> CrsDefinition.Axes.EAST_NORTH;
      case "wsu" -> CrsDefinition.Axes.WEST_SOUTH;
      case "swu" -> CrsDefinition.Axes.SOUTH_WEST;
      default -> throw new IllegalArgumentException("the axes " + axes + " are not supported");
    };
  }

  Datum datum() {
    String name = values.getOrDefault("ellps", "GRS80");
    Ellipsoid named = new Registry().getEllipsoid(name);
    if (named == null) {
      throw new IllegalArgumentException("the ellipsoid " + name + " is not known");
    }
    String size = values.containsKey("R") ? "R" : "a";
    double radius = values.containsKey(size) ? number(size) : named.getA();
    double inverseFlattening;
    if (values.containsKey("rf") || values.containsKey("f")) {
      inverseFlattening = values.containsKey("rf") ? number("rf") : 1 / number("f");
    } else if (values.containsKey("b")) {
      inverseFlattening = Datum.inverseFlatteningOf(radius, number("b"));
    } else if (values.containsKey("R")
        || (values.containsKey("a") && !values.containsKey("ellps"))) {
      inverseFlattening = 0;
    } else {
      inverseFlattening =
          Math.rint(Datum.inverseFlatteningOf(named.getA(), named.getB()) * 1e9) / 1e9;
    }
    Optional<List<Double>> shift =
        Optional.ofNullable(values.get("towgs84"))
            .map(it -> Stream.of(it.split(",", -1)).map(word -> number("towgs84", word)).toList());
    return new Datum(radius, inverseFlattening, meridian(), shift);
  }

  private double meridian() {
    String name = values.getOrDefault("pm", "greenwich");
    if (!name.matches("[a-z]+")) {
      return number("pm");
    }
    PrimeMeridian named = PrimeMeridian.forName(name);
    if (!named.getName().equals(name)) {
      throw new IllegalArgumentException("the meridian of " + name + " is not known");
    }
    ProjCoordinate point = new ProjCoordinate(0, 0);
    named.toGreenwich(point);
    return Math.toDegrees(point.x);
  }

  private double number(String key) {
    return number(key, values.getOrDefault(key, ""));
  }

  private static double number(String key, String text) {
    if (text.matches("-?\\d+d([\\d.]+')?([\\d.]+\")?[NSEW]?")) {
      return Angle.parse(text);
    }
    return NumberText.parse(text)
        .orElseThrow(() -> new IllegalArgumentException("+" + key + " lacks a number"));
  }
}
