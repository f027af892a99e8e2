package org.cga.formats.internal.gis.crs;

import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.UnknownAuthorityCodeException;

/**
 * A coordinate reference system as a user or a file names it. One that cannot be computed with
 * still has its names and its unit, so that it can be written again.
 */
public final class CoordinateSystem {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:urn:.*?|https?://.*?)?(EPSG|ESRI)(?:[:/][\\d.]*)?[:/])?(\\d{1,7})");
  private static final Pattern DEGREES_ON_WGS84 =
      Pattern.compile("(?i)(.*[:/])?(CRS:?84h?|WGS ?84)|EPSG:4979");

  /** The projections that proj4j computes in both directions as PROJ does. */
  private static final Pattern SUPPORTED =
      Pattern.compile(
          "\\+proj=(longlat|latlong|utm|e?tmerc|lcc|aea|laea|sterea?|somerc|merc|cass|krovak|nzmg|eqc|cea)\\b|\\+no_uoff");

  /** Projections of the whole world, whose metres are true only along one line, and turned axes. */
  private static final Pattern UNFIT =
      Pattern.compile("\\+proj=(longlat|latlong|merc|eqc|cea)\\b|\\+axis=(?!enu)");

  private final Optional<String> code;
  private final Optional<String> wellKnownText;
  private final Optional<CoordinateReferenceSystem> definition;
  private final Optional<String> problem;
  private final double metresPerUnit;

  private CoordinateSystem(
      Optional<String> code,
      Optional<String> wellKnownText,
      Optional<CoordinateReferenceSystem> definition,
      Optional<String> problem,
      double metresPerUnit) {
    this.code = code;
    this.wellKnownText = wellKnownText;
    this.definition = definition;
    this.problem = problem;
    this.metresPerUnit = metresPerUnit;
  }

  public static CoordinateSystem wgs84() {
    return defined(
        Optional.of("EPSG:4326"),
        Optional.empty(),
        1,
        factory -> factory.createFromParameters(null, "+proj=longlat +datum=WGS84"));
  }

  /** The zone of Universal Transverse Mercator that holds a longitude and latitude. */
  public static CoordinateSystem utmAt(Vec2 degrees) {
    int zone = Math.floorMod((int) Math.floor(degrees.x() / 6) + 30, 60) + 1;
    boolean isSouth = degrees.y() < 0;
    String parameters =
        "+proj=utm +zone=" + zone + (isSouth ? " +south" : "") + " +datum=WGS84 +units=m";
    return defined(
        Optional.of("EPSG:" + ((isSouth ? 32700 : 32600) + zone)),
        Optional.empty(),
        1,
        factory -> factory.createFromParameters(null, parameters));
  }

  /**
   * Takes a code such as {@code EPSG:3067}, its URN or its number; PROJ parameters; or well-known
   * text.
   */
  public static CoordinateSystem of(String name) {
    String text = name.strip();
    Matcher numbered = CODE.matcher(text);
    if (DEGREES_ON_WGS84.matcher(text).matches()) {
      return wgs84();
    }
    if (numbered.matches()) {
      String code =
          Objects.requireNonNullElse(numbered.group(1), "EPSG").toUpperCase(Locale.ROOT)
              + ":"
              + numbered.group(2);
      return defined(
          Optional.of(code), Optional.empty(), 1, factory -> factory.createFromName(code));
    }
    if (text.startsWith("+")) {
      return defined(
          Optional.empty(),
          Optional.empty(),
          1,
          factory -> factory.createFromParameters(null, text));
    }
    return ofWellKnownText(text);
  }

  /** A code in the text is trusted if it is known; else the parameters are read. */
  private static CoordinateSystem ofWellKnownText(String text) {
    Optional<WktNode> parsed = WktNode.parse(text).flatMap(WktNode::horizontalSystem);
    if (parsed.isEmpty()) {
      String problem =
          "it is neither a code such as EPSG:3067, nor PROJ parameters, nor well-known text";
      return new CoordinateSystem(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(problem), 1);
    }
    WktNode system = parsed.get();
    Optional<CoordinateReferenceSystem> registered =
        system.code().flatMap(code -> of(code).definition);
    return defined(
        system.code(),
        Optional.of(text),
        WktTranslation.metresPerUnit(system),
        factory ->
            registered.orElseGet(
                () -> factory.createFromParameters(null, WktTranslation.parametersOf(system))));
  }

  private static CoordinateSystem defined(
      Optional<String> code,
      Optional<String> text,
      double statedUnit,
      Function<CRSFactory, CoordinateReferenceSystem> definer) {
    String problem;
    try {
      CoordinateReferenceSystem definition = withNad27Shift(definer.apply(new CRSFactory()));
      if (SUPPORTED.matcher(definition.getParameterString()).find()) {
        double unit =
            definition.isGeographic() ? 1 : 1 / definition.getProjection().getFromMetres();
        return new CoordinateSystem(code, text, Optional.of(definition), Optional.empty(), unit);
      }
      problem = "its projection is not supported";
    } catch (UnknownAuthorityCodeException unknown) {
      problem = "the code " + code.orElse("") + " is not known";
    } catch (Proj4jException
        | IllegalArgumentException
        | IllegalStateException
        | NoSuchElementException unusable) {
      problem = String.valueOf(unusable.getMessage());
    }
    return new CoordinateSystem(code, text, Optional.empty(), Optional.of(problem), statedUnit);
  }

  /**
   * proj4j lacks the grids for this datum, and would not shift it at all. The mean shift is near.
   */
  private static CoordinateReferenceSystem withNad27Shift(CoordinateReferenceSystem system) {
    String parameters =
        system.getParameterString().replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176");
    return parameters.equals(system.getParameterString())
        ? system
        : new CRSFactory().createFromParameters(null, parameters);
  }

  /** Why nothing can be converted from or to this system. */
  public Optional<String> problem() {
    return problem;
  }

  public boolean isGeographic() {
    return definition.filter(CoordinateReferenceSystem::isGeographic).isPresent();
  }

  /** Whether its coordinates can be taken for lengths on the ground, east and north. */
  public boolean isFitToBuildIn() {
    return definition.filter(it -> UNFIT.matcher(it.getParameterString()).find()).isEmpty();
  }

  /** One for a system in degrees, whose heights are in metres. */
  double metresPerUnit() {
    return metresPerUnit;
  }

  Optional<CoordinateReferenceSystem> definition() {
    return definition;
  }

  Georeference.Crs names() {
    return new Georeference.Crs(
        code, wellKnownText.or(() -> code.flatMap(EpsgTables::wellKnownText)));
  }

  @Override
  public String toString() {
    return code.or(() -> wellKnownText.flatMap(WktNode::parse).map(WktNode::name))
        .orElse("its coordinate system");
  }
}
