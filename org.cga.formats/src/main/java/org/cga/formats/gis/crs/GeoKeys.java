package org.cga.formats.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.proj4j.Proj4jException;

/**
 * The keys with which a GeoTIFF names or defines its coordinate system.
 *
 * @param citations all their texts, in which ArcGIS keeps well-known text
 */
public record GeoKeys(Map<Integer, List<Double>> values, String citations) {
  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int ANGLE_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  private static final int RADIUS = 2057;
  private static final int POLAR_RADIUS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int MERIDIAN = 2061;
  private static final int SHIFT = 2062;
  private static final int PROJECTED = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int UNIT_SIZE = 3077;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32767;
  private static final int POLAR_STEREOGRAPHIC = 15;
  private static final int SOUTH_ORIENTATED = 27;
  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|\\x00]+)");

  /** The keys that can hold a parameter. Writers differ in which they take for a projection. */
  private static final Map<String, List<Integer>> PARAMETERS =
      Map.of(
          "lat_1", List.of(3078),
          "lat_2", List.of(3079),
          "lon_0", List.of(3080, 3084, 3088, 3095),
          "lat_0", List.of(3081, 3085, 3089),
          "x_0", List.of(3082, 3086, 3090),
          "y_0", List.of(3083, 3087, 3091),
          "k_0", List.of(3092, 3093),
          "alpha", List.of(3094),
          "gamma", List.of(3096));

  private Optional<Double> number(int key) {
    return Optional.ofNullable(values.get(key)).map(it -> it.get(0));
  }

  private Optional<Integer> code(int key) {
    return number(key).map(Double::intValue).filter(it -> it != 0 && it != USER_DEFINED);
  }

  /** Whether coordinates are those of the centres of cells, not of their corners. */
  public boolean isPixelAPoint() {
    return code(RASTER_TYPE).equals(Optional.of(2));
  }

  public boolean hasHeights() {
    return values.containsKey(VERTICAL) || values.containsKey(VERTICAL_UNIT);
  }

  /** Empty if the keys name none. */
  public Optional<CoordinateSystem> system() {
    try {
      Optional<Double> heights =
          code(VERTICAL)
              .map(EpsgTables::heightUnit)
              .filter(unit -> unit != 1)
              .or(() -> code(VERTICAL_UNIT).map(unit -> Units.required(unit.toString())))
              .or(() -> code(VERTICAL).map(EpsgTables::heightUnit));
      return horizontal().map(system -> heights.map(system::withHeightUnit).orElse(system));
    } catch (IllegalArgumentException | Proj4jException unusable) {
      return Optional.of(CoordinateSystem.unusable("", String.valueOf(unusable.getMessage())));
    }
  }

  private Optional<CoordinateSystem> horizontal() {
    boolean isGeographic =
        number(MODEL)
            .map(it -> it == 2)
            .orElse(!values.containsKey(PROJECTED) && values.containsKey(GEOGRAPHIC));
    Optional<CoordinateSystem> registered =
        code(isGeographic ? GEOGRAPHIC : PROJECTED).map(code -> CoordinateSystem.of("" + code));
    Optional<CrsDefinition> known = registered.flatMap(CoordinateSystem::definition);
    if (known.isPresent()) {
      CrsDefinition base = known.get();
      return unit()
          .filter(unit -> !isGeographic && Math.abs(unit / base.unit() - 1) > 1e-7)
          .map(
              unit ->
                  new CrsDefinition(base.method(), base.numbers(), base.datum(), unit, base.axes()))
          .map(GeoKeys::systemOf)
          .or(() -> registered);
    }
    Matcher text = ESRI_TEXT.matcher(citations);
    if (text.find()) {
      return Optional.of(CoordinateSystem.of(text.group(1)));
    }
    if (isGeographic && (registered.isEmpty() || values.containsKey(RADIUS))) {
      return Optional.of(systemOf(CrsDefinition.geographic(datum(), degreesPerUnit())));
    }
    if (values.containsKey(METHOD) || code(PROJECTION).isPresent()) {
      return Optional.of(systemOf(projected()));
    } else if (registered.isEmpty() && values.containsKey(GEOGRAPHIC)) {
      throw new UnsupportedProjection("");
    }
    return registered;
  }

  private static CoordinateSystem systemOf(CrsDefinition definition) {
    Projector.check(definition);
    String title = "a user-defined system";
    return new CoordinateSystem(
        new CoordinateSystem.Names(
            title,
            Optional.empty(),
            Optional.empty(),
            WktWriter.of(definition, title, Optional.empty())),
        new CoordinateSystem.Ground.Defined(definition),
        OptionalDouble.empty());
  }

  private Optional<Double> unit() {
    return number(UNIT_SIZE).or(() -> code(UNIT).map(unit -> Units.required(unit.toString())));
  }

  private double degreesPerUnit() {
    int unit = code(ANGLE_UNIT).orElse(9102);
    return switch (unit) {
      case 9102, 9108, 9122 -> 1;
      case 9105 -> 0.9;
      default -> throw new IllegalArgumentException("the unit " + unit + " is not known");
    };
  }

  private CrsDefinition projected() {
    double unit = unit().orElse(1.0);
    Datum datum = datum();
    if (!values.containsKey(METHOD)) {
      CrsDefinition same = EpsgTables.systemWithProjection(code(PROJECTION).orElseThrow());
      return new CrsDefinition(same.method(), same.numbers(), datum, unit, same.axes());
    }
    Map<String, Double> numbers = new HashMap<>();
    PARAMETERS.forEach(
        (name, keys) ->
            keys.stream()
                .flatMap(key -> number(key).stream())
                .findFirst()
                .ifPresent(it -> numbers.put(name, name.matches("[xy]_0") ? it * unit : it)));
    int code = code(METHOD).orElse(0);
    if (code == POLAR_STEREOGRAPHIC) {
      numbers.put("lat_ts", numbers.getOrDefault("lat_0", 90.0));
      numbers.put("lat_0", Math.copySign(90, numbers.get("lat_ts")));
    }
    Method method = methodOf(code);
    return new CrsDefinition(
        method,
        ProjParameters.normalised(method, numbers, datum),
        datum,
        unit,
        code == SOUTH_ORIENTATED ? CrsDefinition.Axes.WEST_SOUTH : CrsDefinition.Axes.EAST_NORTH);
  }

  private static Method methodOf(int code) {
    return switch (code) {
      case 1, SOUTH_ORIENTATED -> Method.TRANSVERSE_MERCATOR;
      case 3 -> Method.OBLIQUE_MERCATOR;
      case 7 -> Method.MERCATOR;
      case 8, 9 -> Method.LAMBERT_CONIC;
      case 10 -> Method.LAMBERT_AZIMUTHAL;
      case 11 -> Method.ALBERS;
      case 14, POLAR_STEREOGRAPHIC -> Method.STEREOGRAPHIC;
      case 16 -> Method.DOUBLE_STEREOGRAPHIC;
      case 17 -> Method.EQUIRECTANGULAR;
      case 18 -> Method.CASSINI;
      case 26 -> Method.NEW_ZEALAND;
      case 28 -> Method.CYLINDRICAL_EQUAL_AREA;
      case 9815 -> Method.OBLIQUE_MERCATOR_AT_CENTRE;
      default -> throw new UnsupportedProjection("of GeoTIFF's number " + code);
    };
  }

  /** The code of a datum is that of its geographic system, and 2000. */
  private Datum datum() {
    Optional<Datum> registered =
        IntStream.of(code(GEOGRAPHIC).orElse(0), code(DATUM).orElse(0) - 2000)
            .filter(code -> code > 0)
            .mapToObj(code -> CoordinateSystem.of("" + code))
            .filter(CoordinateSystem::isGeographic)
            .flatMap(system -> system.definition().stream())
            .map(CrsDefinition::datum)
            .findFirst();
    if (registered.isPresent()) {
      return registered.get();
    }
    Optional<List<Double>> shift = Optional.ofNullable(values.get(SHIFT));
    double meridian = number(MERIDIAN).orElse(0.0) * degreesPerUnit();
    if (code(ELLIPSOID).filter(code -> code == 7019 || code == 7030).isPresent()) {
      return new Datum(Datum.WGS84.radius(), Datum.WGS84.inverseFlattening(), meridian, shift);
    }
    double radius =
        number(RADIUS).orElseThrow(() -> new IllegalArgumentException("its datum is not known"));
    return new Datum(
        radius,
        number(INVERSE_FLATTENING)
            .orElse(Datum.inverseFlatteningOf(radius, number(POLAR_RADIUS).orElse(radius))),
        meridian,
        shift);
  }
}
