package org.cga.formats.gis.crs;

import static org.cga.formats.gis.crs.Projector.plain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes well-known text of version 1, as GDAL does. */
final class WktWriter {
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lat_0", "latitude_of_origin",
          "lon_0", "central_meridian",
          "lat_c", "latitude_of_center",
          "lon_c", "longitude_of_center",
          "lat_1", "standard_parallel_1",
          "lat_2", "standard_parallel_2",
          "lat_p", "pseudo_standard_parallel_1",
          "alpha", "azimuth",
          "gamma", "rectified_grid_angle",
          "k_0", "scale_factor");
  private static final double KROVAK_PARALLEL = 78.5;

  private WktWriter() {}

  /** The name is the register's, in which that of the geographic system comes before a slash. */
  static String of(CrsDefinition system, String name, Optional<String> code) {
    if (system.method() == Method.GEOGRAPHIC) {
      return geographic(system.datum(), name, system.unit(), code, code.isPresent());
    }
    boolean isWeb = system.method() == Method.WEB_MERCATOR;
    String base = isWeb ? "WGS 84" : name.replaceFirst(" / .*", "");
    String axes =
        switch (system.axes()) {
          case EAST_NORTH -> "";
          case WEST_SOUTH -> ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]";
          case SOUTH_WEST -> ",AXIS[\"Southing\",SOUTH],AXIS[\"Westing\",WEST]";
        };
    return node(
        "PROJCS",
        isWeb && code.isPresent() ? "WGS_1984_Web_Mercator_Auxiliary_Sphere" : name,
        geographic(system.datum(), base, 1, Optional.empty(), code.isPresent()),
        projection(system),
        node("PARAMETER", "false_easting", plain(system.number("x_0") / system.unit())),
        node("PARAMETER", "false_northing", plain(system.number("y_0") / system.unit())),
        unit(system.unit()) + axes + authority(code));
  }

  static String local(String name, double unit) {
    return node("LOCAL_CS", name, node("LOCAL_DATUM", "Unknown", "32767"), unit(unit));
  }

  /** A horizontal system together with heights in a unit. */
  static String compound(String horizontal, String name, double unit) {
    String datum = node("VERT_DATUM", "unknown", "2005");
    return node("COMPD_CS", name, horizontal, node("VERT_CS", "height", datum, unit(unit)));
  }

  private static String projection(CrsDefinition system) {
    String name = system.method().wellKnownName();
    List<String> keys = system.method().parameters();
    double origin = system.number("lat_0");
    if (system.method() == Method.TRANSVERSE_MERCATOR
        && system.axes() == CrsDefinition.Axes.WEST_SOUTH) {
      name += "_South_Orientated";
    } else if (system.method() == Method.STEREOGRAPHIC && Math.abs(origin) == 90) {
      name = "Polar_Stereographic";
      origin = system.number("lat_ts");
    } else if (system.method() == Method.LAMBERT_CONIC
        && system.number("lat_1") == origin
        && system.number("lat_2") == origin) {
      name = "Lambert_Conformal_Conic_1SP";
      keys = List.of("lat_0", "lon_0", "k_0");
    } else if (system.method() == Method.LAMBERT_CONIC && system.number("k_0") != 1) {
      name = "Lambert_Conformal_Conic";
      keys = List.of("lat_0", "lon_0", "lat_1", "lat_2", "k_0");
    }
    StringBuilder text = new StringBuilder(node("PROJECTION", name));
    for (String key : keys) {
      double number =
          switch (key) {
            case "lat_0", "lat_c" -> origin;
            case "lon_c" -> system.number("lon_0");
            case "lat_p" -> KROVAK_PARALLEL;
            default -> system.number(key);
          };
      text.append(',').append(node("PARAMETER", PARAMETERS.get(key), plain(number)));
    }
    return text.toString();
  }

  /**
   * Other programs know a datum by its name, so that comes from the tables where they have it. They
   * then have better shifts for it than ours.
   */
  private static String geographic(
      Datum datum, String name, double unit, Optional<String> code, boolean isRegistered) {
    Optional<WktNode> registered = EpsgTables.geographicSystem(name);
    Optional<WktNode> named = registered.flatMap(it -> it.child("DATUM"));
    String ellipsoid =
        node(
            "SPHEROID",
            nameOf(named.flatMap(it -> it.child("SPHEROID")), "unknown"),
            plain(datum.radius()),
            plain(datum.inverseFlattening()));
    String shift =
        datum
            .movement()
            .filter(it -> !isRegistered || named.isEmpty())
            .map(it -> Stream.concat(it.stream(), Stream.generate(() -> 0.0)).limit(7))
            .map(it -> it.map(Projector::plain).collect(Collectors.joining(",", ",TOWGS84[", "]")))
            .orElse("");
    String meridian = datum.meridian() == 0 ? "Greenwich" : "unknown";
    return node(
        "GEOGCS",
        name,
        node(
            "DATUM",
            nameOf(named, name),
            ellipsoid + shift + authority(named.flatMap(WktNode::code))),
        node(
            "PRIMEM",
            nameOf(registered.flatMap(it -> it.child("PRIMEM")), meridian),
            plain(datum.meridian())),
        node("UNIT", unit == 1 ? "degree" : "grad", plain(Math.toRadians(unit)))
            + authority(
                code.or(
                    () -> registered.flatMap(WktNode::code).filter(it -> datum.meridian() == 0))));
  }

  private static String nameOf(Optional<WktNode> node, String otherwise) {
    return node.map(WktNode::name).orElse(otherwise);
  }

  private static String unit(double metres) {
    String name =
        Stream.of("metre", "foot", "US survey foot")
            .filter(it -> Math.abs(Units.required(it) - metres) < 1e-10)
            .findFirst()
            .orElse("unknown");
    return node("UNIT", name, plain(metres));
  }

  private static String authority(Optional<String> code) {
    return code.map(it -> ",AUTHORITY[\"" + it.replace(":", "\",\"") + "\"]").orElse("");
  }

  private static String node(String keyword, String name, String... parts) {
    return Stream.concat(Stream.of('"' + name.replace('"', '\'') + '"'), Stream.of(parts))
        .collect(Collectors.joining(",", keyword + "[", "]"));
  }
}
