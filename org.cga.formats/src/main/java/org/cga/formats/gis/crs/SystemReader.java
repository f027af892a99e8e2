package org.cga.formats.gis.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.gis.crs.CoordinateSystem.Ground;
import org.cga.formats.gis.crs.CoordinateSystem.Names;
import org.locationtech.proj4j.Proj4jException;

/** Tells the notations of a coordinate system apart, and reads each. */
final class SystemReader {
  private static final String CODE = "(?:(EPSG|ESRI)(?:[:/][\\d.]*)?[:/#]\\s*)?(\\d{1,7})";

  /** A code with what may come before it, and that of a vertical system after it. */
  private static final Pattern CODES =
      Pattern.compile(
          "(?i)(?:\\+init=|(?:urn:|https?://).*?(?=EPSG|ESRI))?"
              + CODE
              + "(?:\\s*(?:\\+|,crs:|&2=.*?(?=EPSG))\\s*"
              + CODE
              + ")?");

  private static final Pattern DEGREES_ON_WGS84 =
      Pattern.compile("(?i)(.*[:/])?(CRS:?84h?|WGS ?84)|4326");
  private static final Pattern LOCAL = Pattern.compile("(?i)local(?::(.+))?");
  private static final String WEB_MERCATOR = "102100|102113|900913|3785";
  private static final double DEGREES_PER_GRAD = 0.9;

  private SystemReader() {}

  static CoordinateSystem read(String name) {
    String text = name.replace("\uFEFF", "").strip();
    Matcher codes = CODES.matcher(text);
    Matcher local = LOCAL.matcher(text);
    try {
      if (DEGREES_ON_WGS84.matcher(text).matches()) {
        return CoordinateSystem.wgs84();
      } else if (local.matches()) {
        return CoordinateSystem.local(local.group(1) == null ? 1 : Units.required(local.group(1)));
      } else if (codes.matches()) {
        CoordinateSystem horizontal = ofCode(codeOf(codes.group(1), codes.group(2)));
        return codes.group(4) == null
            ? horizontal
            : horizontal.withHeightUnit(EpsgTables.heightUnit(Integer.parseInt(codes.group(4))));
      } else if (text.matches("(?s)(\\+|proj=).*")) {
        return ofParameters(text, new Names("unknown", Optional.empty(), Optional.empty(), text));
      } else if (ArcInfoProjection.isOne(text)) {
        return ArcInfoProjection.read(text);
      }
      return ofWellKnownText(text);
    } catch (IllegalArgumentException | Proj4jException unusable) {
      return CoordinateSystem.unusable(text, String.valueOf(unusable.getMessage()));
    }
  }

  private static String codeOf(String authority, String number) {
    return (authority == null ? "EPSG" : authority.toUpperCase(Locale.ROOT)) + ":" + number;
  }

  /** Esri's services write their own codes as EPSG's, and the other way round. */
  private static CoordinateSystem ofCode(String given) {
    String number = given.substring(given.indexOf(':') + 1);
    String code =
        number.matches(WEB_MERCATOR)
            ? "EPSG:3857"
            : (Integer.parseInt(number) > Short.MAX_VALUE ? "ESRI:" : "EPSG:") + number;
    if (code.matches("EPSG:(4326|4979)")) {
      return CoordinateSystem.wgs84();
    }
    Optional<EpsgTables.Entry> entry = EpsgTables.entry(code);
    if (entry.isEmpty()) {
      return EpsgTables.description(code)
          .flatMap(WktTranslation::of)
          .map(
              it -> translated(it, new Names(it.name(), Optional.of(code), Optional.empty(), code)))
          .orElseThrow(() -> new IllegalArgumentException("the code " + given + " is not known"));
    }
    Names names = new Names(entry.get().name(), Optional.of(code), Optional.empty(), code);
    ProjParameters parameters = new ProjParameters(entry.get().parameters());
    if (EpsgTables.isInGrads(code)) {
      CrsDefinition inGrads = CrsDefinition.geographic(parameters.datum(), DEGREES_PER_GRAD);
      return new CoordinateSystem(names, new Ground.Defined(inGrads), OptionalDouble.empty());
    }
    return ofParameters(entry.get().parameters(), names);
  }

  private static CoordinateSystem ofParameters(String text, Names names) {
    ProjParameters parameters = new ProjParameters(text);
    return new CoordinateSystem(
        names,
        groundOf(parameters::definition, Optional.of(parameters.unit())),
        parameters.heightUnit());
  }

  /** A known code in the text is trusted, unless the text gives it another unit. */
  private static CoordinateSystem ofWellKnownText(String text) {
    WktTranslation translation =
        WktNode.parse(text)
            .flatMap(WktTranslation::of)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it is neither a code such as EPSG:3067, nor 'local', nor PROJ parameters, nor well-known text"));
    Optional<CrsDefinition> registered =
        translation.code().map(SystemReader::read).flatMap(CoordinateSystem::definition);
    boolean isAltered =
        registered
            .flatMap(it -> translation.unit().filter(unit -> Math.abs(unit / it.unit() - 1) > 1e-7))
            .isPresent();
    Names names =
        new Names(
            translation.name(),
            translation.code().filter(code -> !isAltered),
            Optional.of(text).filter(it -> translation.isOfVersion1()),
            text);
    return registered.isPresent() && !isAltered
        ? new CoordinateSystem(
            names, new Ground.Defined(registered.get()), translation.heightUnit())
        : translated(translation, names);
  }

  private static CoordinateSystem translated(WktTranslation translation, Names names) {
    Ground ground =
        translation.isLocal()
            ? new Ground.Local(translation.unit().orElse(1.0))
            : groundOf(translation::definition, translation.unit());
    return new CoordinateSystem(names, ground, translation.heightUnit());
  }

  private static Ground groundOf(Supplier<CrsDefinition> reading, Optional<Double> unit) {
    try {
      CrsDefinition definition = reading.get();
      Projector.check(definition);
      return new Ground.Defined(definition);
    } catch (UnsupportedProjection unsupported) {
      if (!unsupported.isRegional() || unit.isEmpty()) {
        throw unsupported;
      }
      return new Ground.Grid(unit.get(), unsupported.getMessage());
    }
  }
}
