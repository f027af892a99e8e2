package org.cga.formats.gis.crs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The projections that proj4j computes in both directions as PROJ does. */
enum Method {
  GEOGRAPHIC("longlat", "", "", ""),
  TRANSVERSE_MERCATOR(
      "tmerc",
      "Transverse_Mercator",
      "lat_0 lon_0 k_0",
      "transversemercator(southorientated|complex)?|gausskruger"),
  LAMBERT_CONIC(
      "lcc",
      "Lambert_Conformal_Conic_2SP",
      "lat_0 lon_0 lat_1 lat_2",
      "lambert(conformalconic|conicconformal)(1sp|2sp|2spmichigan)?"),
  ALBERS("aea", "Albers_Conic_Equal_Area", "lat_c lon_c lat_1 lat_2", "albers((conic)?equalarea)?"),
  LAMBERT_AZIMUTHAL(
      "laea", "Lambert_Azimuthal_Equal_Area", "lat_c lon_c", "lambertazimuthalequalarea"),
  DOUBLE_STEREOGRAPHIC(
      "sterea", "Oblique_Stereographic", "lat_0 lon_0 k_0", "(double|oblique)stereographic"),
  STEREOGRAPHIC(
      "stere",
      "Stereographic",
      "lat_0 lon_0 k_0",
      "stereographic((north|south)pole)?|polarstereographic(variant[ab])?"),
  CASSINI("cass", "Cassini_Soldner", "lat_0 lon_0", "cassini(soldner)?"),
  KROVAK("krovak", "Krovak", "lat_c lon_c alpha lat_p k_0", "krovak(northorientated)?"),
  NEW_ZEALAND("nzmg", "New_Zealand_Map_Grid", "lat_0 lon_0", "newzealandmapgrid"),
  OBLIQUE_MERCATOR_AT_CENTRE(
      "omerc",
      "Hotine_Oblique_Mercator_Azimuth_Center",
      "lat_c lon_c alpha gamma k_0",
      "hotineobliquemercator(azimuthcenter|variantb)|obliquemercator|rectifiedskeworthomorphiccenter"),
  OBLIQUE_MERCATOR(
      "omerc +no_uoff",
      "Hotine_Oblique_Mercator",
      "lat_c lon_c alpha gamma k_0",
      "hotineobliquemercator(azimuthnaturalorigin|varianta)?|rectifiedskeworthomorphicnaturalorigin"),

  MERCATOR("merc", "Mercator_1SP", "lon_0 k_0", "mercator(1sp|2sp|variant[ab])?"),
  WEB_MERCATOR(
      "webmerc",
      "Mercator_Auxiliary_Sphere",
      "lon_0 lat_1",
      "mercatorauxiliarysphere|popularvisuali[sz]ationpseudomercator"),
  EQUIRECTANGULAR(
      "eqc",
      "Equirectangular",
      "lon_0 lat_1",
      "equirectangular|platecarree|equidistantcylindrical(spherical)?"),
  CYLINDRICAL_EQUAL_AREA(
      "cea",
      "Cylindrical_Equal_Area",
      "lon_0 lat_1",
      "(lambert)?cylindricalequalarea(spherical)?|behrmann"),
  MOLLWEIDE("moll", "Mollweide", "lon_0", "mollweide");

  private final String projName;
  private final String wellKnownName;
  private final String parameters;
  private final String spellings;

  /** The spellings are an expression for the simplified names in all dialects of WKT. */
  Method(String projName, String wellKnownName, String parameters, String spellings) {
    this.projName = projName;
    this.wellKnownName = wellKnownName;
    this.parameters = parameters;
    this.spellings = spellings;
  }

  static Optional<Method> withProjName(String name) {
    return Stream.of(values()).filter(it -> it.projName.equals(name)).findFirst();
  }

  static Optional<Method> withWellKnownName(String name) {
    String simplified = WktNode.simplified(name);
    return Stream.of(values())
        .filter(it -> it != GEOGRAPHIC && Pattern.matches(it.spellings, simplified))
        .findFirst();
  }

  String projName() {
    return projName;
  }

  /** As GDAL writes it in version 1. */
  String wellKnownName() {
    return wellKnownName;
  }

  /** What that text lists besides the false origin, by the keys of {@link WktWriter}. */
  List<String> parameters() {
    return List.of(parameters.split(" ", -1));
  }

  /** Whether it maps the whole world, so that its metres are true only along a line. */
  boolean isWorldwide() {
    return switch (this) {
      case GEOGRAPHIC, MERCATOR, WEB_MERCATOR, EQUIRECTANGULAR, CYLINDRICAL_EQUAL_AREA, MOLLWEIDE ->
          true;
      default -> false;
    };
  }
}
