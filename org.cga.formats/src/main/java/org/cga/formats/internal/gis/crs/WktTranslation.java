package org.cga.formats.internal.gis.crs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.runtime.internal.text.NumberText;

/**
 * Turns well-known text of version 1, in OGC's and in Esri's dialect, into PROJ parameters. What it
 * cannot turn is an {@link IllegalArgumentException}.
 */
final class WktTranslation {
  private static final double RADIANS_PER_DEGREE = Math.PI / 180;
  private static final String WEB_MERCATOR =
      "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null";

  /** Each line has a PROJ name, and the simplified names of what it stands for. */
  private static final Map<String, String> PROJECTIONS =
      table(
          """
          tmerc transversemercator gausskruger transversemercatorsouthorientated
          lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp
          aea albers albersconicequalarea
          laea lambertazimuthalequalarea
          sterea doublestereographic obliquestereographic
          stere stereographic polarstereographic stereographicnorthpole stereographicsouthpole
          merc mercator mercator1sp mercator2sp
          cass cassini cassinisoldner
          krovak krovak
          nzmg newzealandmapgrid
          omerc hotineobliquemercatorazimuthcenter obliquemercator hotineobliquemercator
          omerc hotineobliquemercatorazimuthnaturalorigin rectifiedskeworthomorphicnaturalorigin
          """);

  private static final Map<String, String> ANGLES =
      table(
          """
          lon_0 centralmeridian longitudeofcenter longitudeoforigin
          lat_0 latitudeoforigin latitudeofcenter
          lat_1 standardparallel1
          lat_2 standardparallel2
          alpha azimuth
          gamma rectifiedgridangle xyplanerotation
          """);

  private static final Map<String, String> LENGTHS =
      Map.of("falseeasting", "x_0", "falsenorthing", "y_0");

  private WktTranslation() {}

  private static Map<String, String> table(String text) {
    Map<String, String> table = new HashMap<>();
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      words.subList(1, words.size()).forEach(name -> table.put(name, words.get(0)));
    }
    return Map.copyOf(table);
  }

  /** The length of the system's unit; one if it has none. */
  static double metresPerUnit(WktNode system) {
    Optional<WktNode> unit =
        system
            .child("UNIT")
            .filter(it -> !system.keyword().equals("GEOGCS"))
            .or(() -> system.child("LENGTHUNIT"))
            .or(() -> system.child("AXIS").flatMap(axis -> axis.child("LENGTHUNIT")));
    return unit.stream()
        .flatMap(it -> it.values().stream().skip(1))
        .flatMapToDouble(it -> NumberText.parse(it).stream())
        .filter(it -> it > 0)
        .findFirst()
        .orElse(1);
  }

  static String parametersOf(WktNode system) {
    return switch (system.keyword()) {
      case "GEOGCS" -> geographic(system);
      case "PROJCS" -> projected(system);
      case "LOCAL_CS", "ENGCRS" -> throw new IllegalArgumentException("it is a local one");
      default ->
          throw new IllegalArgumentException(
              "well-known text of version 2 is read only by a known EPSG code");
    };
  }

  private static String geographic(WktNode system) {
    if (degreesPerUnit(system) != 1) {
      throw new IllegalArgumentException("its angles are not in degrees");
    }
    return "+proj=longlat " + datum(system);
  }

  private static double degreesPerUnit(WktNode geographic) {
    double degrees =
        geographic.child("UNIT").map(unit -> unit.number(1) / RADIANS_PER_DEGREE).orElse(1.0);
    return Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
  }

  private static String projected(WktNode system) {
    String method = system.required("PROJECTION").name();
    if (WktNode.simplified(method + system.name())
        .matches(".*(auxiliarysphere|pseudomercator|webmercator).*")) {
      return WEB_MERCATOR;
    }
    String projection = PROJECTIONS.get(WktNode.simplified(method));
    if (projection == null) {
      throw new IllegalArgumentException("the projection " + method + " is not supported");
    }
    WktNode geographic = system.required("GEOGCS");
    Map<String, Double> numbers = new TreeMap<>();
    for (WktNode parameter :
        system.children().stream().filter(it -> it.keyword().equals("PARAMETER")).toList()) {
      String name = WktNode.simplified(parameter.name());
      if (ANGLES.containsKey(name)) {
        numbers.put(ANGLES.get(name), parameter.number(1) * degreesPerUnit(geographic));
      } else if (LENGTHS.containsKey(name)) {
        numbers.put(LENGTHS.get(name), parameter.number(1) * metresPerUnit(system));
      } else if (name.equals("scalefactor")) {
        numbers.put("k_0", parameter.number(1));
      }
    }
    StringBuilder parameters =
        new StringBuilder("+proj=" + adjusted(projection, WktNode.simplified(method), numbers));
    numbers.put("to_meter", metresPerUnit(system));
    numbers.forEach(
        (key, number) -> parameters.append(" +").append(key).append('=').append(plain(number)));
    return parameters + " " + datum(geographic);
  }

  /**
   * Renames the numbers that PROJ knows differently for a projection, and gives its name with its
   * flags.
   */
  private static String adjusted(String projection, String method, Map<String, Double> numbers) {
    double origin = numbers.getOrDefault("lat_0", 0.0);
    if (projection.equals("lcc")) {
      numbers.putIfAbsent("lat_1", origin);
    } else if (projection.equals("merc") && numbers.containsKey("lat_1")) {
      numbers.put("lat_ts", numbers.remove("lat_1"));
    } else if (projection.equals("stere") && !method.equals("stereographic")) {
      double trueScale = Objects.requireNonNullElse(numbers.remove("lat_1"), origin);
      numbers.put("lat_ts", trueScale);
      numbers.put("lat_0", Math.copySign(90, trueScale));
    } else if (projection.equals("omerc") && numbers.getOrDefault("alpha", 0.0) == 90) {
      numbers.remove("alpha");
      numbers.remove("gamma");
      return "somerc";
    } else if (projection.equals("omerc")) {
      numbers.put("lonc", Objects.requireNonNullElse(numbers.remove("lon_0"), 0.0));
      numbers.putIfAbsent("gamma", numbers.getOrDefault("alpha", 0.0));
      return method.endsWith("center") || method.equals("obliquemercator")
          ? projection
          : "omerc +no_uoff";
    } else if (method.endsWith("southorientated")) {
      return "tmerc +axis=wsu";
    }
    return projection;
  }

  /** The ellipsoid, the prime meridian and the shift to WGS 84, which Esri's dialect leaves out. */
  private static String datum(WktNode geographic) {
    WktNode datum = geographic.required("DATUM");
    WktNode spheroid = datum.required("SPHEROID");
    double meridian = geographic.child("PRIMEM").map(WktTranslation::meridianInDegrees).orElse(0.0);
    String fromGreenwich = meridian == 0 ? "" : " +pm=" + plain(meridian);
    Optional<String> shift =
        datum
            .child("TOWGS84")
            .map(numbers -> "+towgs84=" + String.join(",", numbers.values()))
            .or(() -> EpsgTables.datumShift(datum.name()));
    if (shift.isPresent() && shift.get().startsWith("+datum=")) {
      return shift.get() + fromGreenwich;
    }
    double radius = spheroid.number(1);
    double polarRadius = spheroid.number(2) == 0 ? radius : radius * (1 - 1 / spheroid.number(2));
    return "+a="
        + plain(radius)
        + " +b="
        + plain(polarRadius)
        + shift.map(it -> " " + it).orElse("")
        + fromGreenwich;
  }

  /** Dialects disagree on whether Paris is given in degrees or in grads. */
  private static double meridianInDegrees(WktNode meridian) {
    return meridian.name().equalsIgnoreCase("Paris") ? 2.337229166667 : meridian.number(1);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }
}
