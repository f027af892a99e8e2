package org.cga.formats.gis.crs;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Vec2;

/** A coordinate reference system as a user or a file names it, be it usable or not. */
public final class CoordinateSystem {
  /** The name for plain metres with no place on earth. */
  public static final String LOCAL = "local";

  /**
   * What a system is called.
   *
   * @param wellKnownText that of version 1 which it was read from
   * @param notation a text from which {@link #of} makes its horizontal part again
   */
  record Names(
      String title, Optional<String> code, Optional<String> wellKnownText, String notation) {}

  /** What is known of where its coordinates lie. Units are in metres. */
  sealed interface Ground {
    record Defined(CrsDefinition definition) implements Ground {}

    /** A regional grid whose projection cannot be computed: its lengths are true all the same. */
    record Grid(double unit, String lack) implements Ground {}

    record Local(double unit) implements Ground {}

    record Unknown(String problem) implements Ground {}
  }

  private final Names names;
  private final Ground ground;
  private final OptionalDouble heightUnit;

  /** Made when first asked for, since that searches the tables. */
  private Georeference.Crs written;

  CoordinateSystem(Names names, Ground ground, OptionalDouble heightUnit) {
    this.names = names;
    this.ground = ground;
    this.heightUnit = heightUnit;
    if (!(metresPerUnit() > 0 && heightUnit.orElse(1) > 0)) {
      throw new IllegalArgumentException("its unit has no size");
    }
  }

  /**
   * Takes a code such as {@code EPSG:3067} or {@code EPSG:2263+6360}, its URN or its number; PROJ
   * parameters; well-known text; ArcInfo's keywords; or {@link #LOCAL}, perhaps with a unit as in
   * {@code local:ft}.
   */
  public static CoordinateSystem of(String name) {
    return SystemReader.read(name);
  }

  public static CoordinateSystem wgs84() {
    return new CoordinateSystem(
        new Names("WGS 84", Optional.of("EPSG:4326"), Optional.empty(), "EPSG:4326"),
        new Ground.Defined(CrsDefinition.geographic(Datum.WGS84, 1)),
        OptionalDouble.empty());
  }

  public static CoordinateSystem local() {
    return local(1);
  }

  static CoordinateSystem local(double unit) {
    String text = WktWriter.local("Local", unit);
    return new CoordinateSystem(
        new Names(LOCAL, Optional.empty(), Optional.of(text), text),
        new Ground.Local(unit),
        OptionalDouble.empty());
  }

  public static CoordinateSystem unusable(String notation, String problem) {
    return new CoordinateSystem(
        new Names("its coordinate system", Optional.empty(), Optional.empty(), notation),
        new Ground.Unknown(problem),
        OptionalDouble.empty());
  }

  /** The zone of Universal Transverse Mercator on its datum that holds a longitude and latitude. */
  CoordinateSystem inUtmAt(Vec2 degrees) {
    return inUtm(Math.floorMod((int) Math.floor(degrees.x() / 6) + 30, 60) + 1, degrees.y() < 0, 1);
  }

  CoordinateSystem inUtm(int zone, boolean isSouth, double unit) {
    Datum own = definition().orElseThrow().datum();
    Datum datum = new Datum(own.radius(), own.inverseFlattening(), 0, own.shift());
    CrsDefinition definition =
        new CrsDefinition(
            Method.TRANSVERSE_MERCATOR,
            ProjParameters.utm(zone, isSouth),
            datum,
            unit,
            CrsDefinition.Axes.EAST_NORTH);
    String title =
        names.title.replaceFirst(" / .*", "") + " / UTM zone " + zone + (isSouth ? "S" : "N");
    Optional<String> code =
        Optional.of("EPSG:" + ((isSouth ? 32700 : 32600) + zone))
            .filter(it -> datum.equals(Datum.WGS84) && unit == 1);
    String notation = code.orElseGet(() -> WktWriter.of(definition, title, Optional.empty()));
    return new CoordinateSystem(
        new Names(title, code, Optional.empty(), notation),
        new Ground.Defined(definition),
        OptionalDouble.empty());
  }

  /** This system, with heights in a unit of so many metres. */
  public CoordinateSystem withHeightUnit(double metres) {
    return new CoordinateSystem(
        new Names(names.title, names.code, Optional.empty(), names.notation),
        ground,
        OptionalDouble.of(metres));
  }

  /** Why not even lengths can be taken from coordinates in this system. */
  public Optional<String> problem() {
    return ground instanceof Ground.Unknown it ? Optional.of(it.problem) : Optional.empty();
  }

  /** Why its places cannot be told on WGS 84. */
  public Optional<String> lack() {
    if (ground instanceof Ground.Defined it) {
      return it.definition.datum().isTied()
          ? Optional.empty()
          : Optional.of("no shift from the datum of " + this + " to WGS 84 is known");
    }
    return ground instanceof Ground.Grid it
        ? Optional.of(it.lack)
        : problem().or(() -> Optional.of("local coordinates have no place on earth"));
  }

  /** Why coordinates cannot be converted between this system and another. */
  public Optional<String> obstacleTo(CoordinateSystem other) {
    return isSameAs(other) || sharesUntiedDatumWith(other)
        ? Optional.empty()
        : lack().or(other::lack);
  }

  boolean isSameAs(CoordinateSystem other) {
    return names.notation.equals(other.names.notation)
        || (names.code.isPresent() && names.code.equals(other.names.code))
        || (definition().isPresent() && definition().equals(other.definition()));
  }

  /** Two old datums on one ellipsoid are taken for one, as they are within one region. */
  private boolean sharesUntiedDatumWith(CoordinateSystem other) {
    Optional<Datum> theirs =
        other.definition().map(CrsDefinition::datum).filter(it -> !it.isTied());
    return definition()
        .map(CrsDefinition::datum)
        .filter(it -> !it.isTied() && theirs.filter(it::hasEllipsoidOf).isPresent())
        .isPresent();
  }

  public boolean isGeographic() {
    return definition().filter(it -> it.method() == Method.GEOGRAPHIC).isPresent();
  }

  public boolean isLocal() {
    return ground instanceof Ground.Local;
  }

  /** Whether it is made for a region, and its axes run east and north. */
  public boolean isFitToBuildIn() {
    return definition().filter(it -> it.method().isWorldwide()).isEmpty() && runsEastAndNorth();
  }

  boolean runsEastAndNorth() {
    return definition().filter(it -> it.axes() != CrsDefinition.Axes.EAST_NORTH).isEmpty();
  }

  /** One for a system in degrees. */
  public double metresPerUnit() {
    if (ground instanceof Ground.Defined it && !isGeographic()) {
      return it.definition.unit();
    } else if (ground instanceof Ground.Grid it) {
      return it.unit;
    }
    return ground instanceof Ground.Local it ? it.unit : 1;
  }

  /** The metres in a unit of height, if the system has a vertical part. */
  public OptionalDouble heightUnit() {
    return heightUnit;
  }

  Optional<CrsDefinition> definition() {
    return ground instanceof Ground.Defined it ? Optional.of(it.definition) : Optional.empty();
  }

  String notation() {
    return names.notation;
  }

  /** The names to write. A code is left out if it would give the heights another unit. */
  public synchronized Georeference.Crs names() {
    if (written == null) {
      Optional<String> text = names.wellKnownText.or(this::composedText);
      boolean isMixed = Math.abs(heightUnit.orElse(metresPerUnit()) / metresPerUnit() - 1) > 1e-7;
      written = new Georeference.Crs(names.code.filter(code -> !isMixed), text);
    }
    return written;
  }

  private Optional<String> composedText() {
    boolean isCompound = names.title.contains(" + ");
    String title = names.title.replaceFirst(" \\+ .*", "");
    Optional<String> horizontal =
        definition()
            .map(it -> WktWriter.of(it, title, names.code.filter(code -> !isCompound)))
            .or(() -> Optional.of(names.notation).filter(it -> it.contains("[")));
    return heightUnit.isPresent() && definition().isPresent()
        ? horizontal.map(it -> WktWriter.compound(it, names.title, heightUnit.getAsDouble()))
        : horizontal;
  }

  @Override
  public String toString() {
    return names.code.orElse(names.title.equals("unknown") ? names.notation : names.title);
  }
}
