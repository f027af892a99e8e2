package org.cga.formats.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Reads well-known text: version 1 in OGC's and in Esri's dialect, and version 2. What it cannot
 * read is an {@link IllegalArgumentException}.
 */
final class WktTranslation {
  private static final String GEOGRAPHIC = "GEOGCS|(BASE)?GEO[GD]CRS|GEO(GRAPHIC|DETIC)CRS";
  private static final String LOCAL = "LOCAL_CS|ENG(INEERING)?CRS";
  private static final String HORIZONTAL = GEOGRAPHIC + "|" + LOCAL + "|PROJCS|PROJ(ECTED)?CRS";
  private static final String VERTICAL = "VERT_?CS|VERT(ICAL)?CRS";
  private static final String UNIT = "(LENGTH|ANGLE)?UNIT";

  /** PROJ's name for a parameter, and an expression for its simplified names in all dialects. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lon_0", "centralmeridian|longitudeof(center|projectioncentre|(natural|false)?origin)",
          "lat_0", "latitudeof(center|projectioncentre|(natural|false)?origin)",
          "lat_1", "standardparallel1|latitudeof(1st)?standardparallel",
          "lat_2", "standardparallel2|latitudeof2ndstandardparallel",
          "alpha", "azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis",
          "gamma", "rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid",
          "k_0", "scalefactor.*|ellipsoidscalingfactor",
          "x_0", "falseeasting|eastingat.*",
          "y_0", "falsenorthing|northingat.*");

  private final WktNode whole;
  private final WktNode system;

  private WktTranslation(WktNode whole, WktNode system) {
    this.whole = whole;
    this.system = system;
  }

  /** Empty if the text has no part that places points on the ground. */
  static Optional<WktTranslation> of(WktNode whole) {
    return whole.part(HORIZONTAL).map(system -> new WktTranslation(whole, system));
  }

  /** The metres in a unit of height, if the text has a vertical part. */
  OptionalDouble heightUnit() {
    Optional<WktNode> upward =
        system.children("AXIS").stream().filter(axis -> axis.values().contains("up")).findFirst();
    return whole.part(VERTICAL).or(() -> upward).flatMap(WktTranslation::unitOf).stream()
        .mapToDouble(it -> it)
        .findFirst();
  }

  String name() {
    return system.name();
  }

  /** That of the horizontal part. */
  Optional<String> code() {
    return system.code();
  }

  boolean isLocal() {
    return system.is(LOCAL);
  }

  boolean isOfVersion1() {
    return system.keyword().endsWith("CS");
  }

  /** In metres or radians. Version 2 may give it with each axis. */
  private static Optional<Double> unitOf(WktNode node) {
    return node.child(UNIT)
        .or(() -> node.child("AXIS").flatMap(axis -> axis.child(UNIT)))
        .map(unit -> unit.number(1));
  }

  /** As {@link CrsDefinition#unit}; empty if the text gives none. */
  Optional<Double> unit() {
    return system.is(GEOGRAPHIC) ? unitOf(system).map(WktTranslation::inDegrees) : unitOf(system);
  }

  private static double inDegrees(double radians) {
    double degrees = Math.toDegrees(radians);
    return Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
  }

  CrsDefinition definition() {
    if (system.is(GEOGRAPHIC)) {
      if (system.child("CS").filter(it -> it.name().equalsIgnoreCase("Cartesian")).isPresent()) {
        throw new IllegalArgumentException("its coordinates are geocentric");
      }
      return CrsDefinition.geographic(datumOf(system), unit().orElse(1.0));
    }
    WktNode conversion = system.child("CONVERSION").orElse(system);
    String name = conversion.required("PROJECTION|METHOD").name();
    Method method =
        Method.withWellKnownName(name).orElseThrow(() -> new UnsupportedProjection(name));
    if (method == Method.MERCATOR
        && WktNode.simplified(
                name() + system.child("EXTENSION").map(WktNode::values).orElse(List.of()))
            .matches(".*((pseudo|web|google)mercator|nadgridsnull).*")) {
      method = Method.WEB_MERCATOR;
    }
    WktNode geographic = system.required(GEOGRAPHIC);
    Datum datum = method == Method.WEB_MERCATOR ? Datum.WGS84 : datumOf(geographic);
    double unit = unit().orElseThrow(() -> new IllegalArgumentException("it has no UNIT"));
    Map<String, Double> numbers = numbersOf(conversion, unit, angleUnitOf(geographic));
    String spelling = WktNode.simplified(name);
    CrsDefinition.Axes axes = axesOf(spelling, numbers);
    if (spelling.matches("polarstereographic.*|.*pole")) {
      double trueScale = numbers.getOrDefault("lat_1", numbers.getOrDefault("lat_0", 90.0));
      numbers.remove("lat_1");
      numbers.put("lat_ts", trueScale);
      numbers.put("lat_0", Math.copySign(90, trueScale));
    } else if (spelling.equals("behrmann")) {
      numbers.put("lat_1", 30.0);
    } else if (method == Method.TRANSVERSE_MERCATOR && numbers.getOrDefault("k_0", 1.0) < 0) {
      // Esri turns the South African grids by a negative scale.
      numbers.put("k_0", -numbers.get("k_0"));
      axes = CrsDefinition.Axes.WEST_SOUTH;
    }
    return new CrsDefinition(
        method, ProjParameters.normalised(method, numbers, datum), datum, unit, axes);
  }

  private static double angleUnitOf(WktNode geographic) {
    return unitOf(geographic).map(WktTranslation::inDegrees).orElse(1.0);
  }

  private static Map<String, Double> numbersOf(WktNode conversion, double metres, double degrees) {
    Map<String, Double> numbers = new HashMap<>();
    for (WktNode parameter : conversion.children("PARAMETER")) {
      String name = WktNode.simplified(parameter.name());
      Optional<Double> own = unitOf(parameter);
      PARAMETERS.forEach(
          (key, spellings) -> {
            if (name.matches(spellings)) {
              double unit =
                  switch (key) {
                    case "k_0" -> 1;
                    case "x_0", "y_0" -> own.orElse(metres);
                    default -> own.map(WktTranslation::inDegrees).orElse(degrees);
                  };
              numbers.put(key, parameter.number(1) * unit);
            }
          });
    }
    return numbers;
  }

  /** Northings that come first do so in the register alone: GIS files start with the easting. */
  private CrsDefinition.Axes axesOf(String method, Map<String, Double> numbers) {
    List<String> directions =
        system.children("AXIS").stream()
            .limit(2)
            .flatMap(axis -> axis.values().stream().skip(1))
            .map(WktNode::simplified)
            .toList();
    // Esri's Krovak runs south and west unless its plane is rotated.
    boolean isUnturnedKrovak =
        method.equals("krovak") && Double.valueOf(0).equals(numbers.get("gamma"));
    if (isUnturnedKrovak || directions.equals(List.of("south", "west"))) {
      return CrsDefinition.Axes.SOUTH_WEST;
    }
    return method.endsWith("southorientated") || directions.equals(List.of("west", "south"))
        ? CrsDefinition.Axes.WEST_SOUTH
        : CrsDefinition.Axes.EAST_NORTH;
  }

  private Datum datumOf(WktNode geographic) {
    WktNode datum = geographic.required("(GEODETIC)?DATUM|TRF|ENSEMBLE");
    WktNode ellipsoid = datum.required("SPHEROID|ELLIPSOID");
    Optional<List<Double>> shift =
        datum
            .child("TOWGS84")
            .map(it -> IntStream.range(0, it.values().size()).mapToObj(it::number).toList())
            .or(this::boundShift)
            .or(() -> EpsgTables.datum(geographic, datum.name()).flatMap(Datum::shift));
    return new Datum(
        ellipsoid.number(1) * unitOf(ellipsoid).orElse(1.0),
        ellipsoid.number(2),
        geographic.child("PRIMEM|PRIMEMERIDIAN").map(WktTranslation::meridianOf).orElse(0.0),
        shift);
  }

  /** Version 2 has its shift beside the system, with the scale as a factor. */
  private Optional<List<Double>> boundShift() {
    return whole
        .part("ABRIDGEDTRANSFORMATION")
        .filter(it -> List.of(3, 7).contains(it.children("PARAMETER").size()))
        .map(
            transformation -> {
              List<WktNode> numbers = transformation.children("PARAMETER");
              double turn = transformation.required("METHOD").name().contains("Frame") ? -1 : 1;
              return IntStream.range(0, numbers.size())
                  .mapToObj(
                      index -> {
                        double number = numbers.get(index).number(1);
                        return index == 6 ? (number - 1) * 1e6 : number * (index < 3 ? 1 : turn);
                      })
                  .toList();
            });
  }

  /** Dialects disagree on whether Paris is given in degrees or in grads. */
  private static double meridianOf(WktNode meridian) {
    return meridian.name().equalsIgnoreCase("Paris")
        ? 2.337229166667
        : meridian.number(1) * angleUnitOf(meridian);
  }
}
