package org.cga.formats.gis.crs;

import java.util.Locale;
import java.util.OptionalDouble;

/** Units of length, by the names that PROJ, GDAL, ArcInfo and EPSG have for them. */
public final class Units {
  private Units() {}

  /** The metres in a unit such as {@code us-ft}, {@code metre} or the EPSG number 9002. */
  public static OptionalDouble metresIn(String name) {
    double metres =
        switch (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "")) {
          case "m", "metre", "metres", "meter", "meters", "9001" -> 1;
          case "km", "kilometre", "kilometres", "kilometer", "kilometers", "9036" -> 1000;
          case "dm", "decimetre", "decimetres", "decimeter", "decimeters" -> 0.1;
          case "cm", "centimetre", "centimetres", "centimeter", "centimeters", "1033" -> 0.01;
          case "mm", "millimetre", "millimetres", "millimeter", "millimeters", "1025" -> 0.001;
          case "ft", "foot", "feet", "internationalfoot", "9002" -> 0.3048;
          case "usft", "ftus", "footus", "ussurveyfoot", "ussurveyfeet", "9003" -> 1200 / 3937.0;
          case "yd", "yard", "yards", "9096" -> 0.9144;
          case "indyd" -> 0.91439523;
          case "link", "9098" -> 0.201168;
          case "ch", "9097" -> 20.1168;
          default -> 0;
        };
    return metres == 0 ? OptionalDouble.empty() : OptionalDouble.of(metres);
  }

  static double required(String name) {
    return metresIn(name)
        .orElseThrow(() -> new IllegalArgumentException("the unit " + name + " is not known"));
  }
}
