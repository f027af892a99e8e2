package org.cga.formats.gis.crs;

/** A system is well described, but its projection is none of {@link Method}. */
final class UnsupportedProjection extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean isRegional;

  UnsupportedProjection(String name) {
    super(
        name.isEmpty() ? "it names no projection" : "the projection " + name + " is not supported");
    isRegional =
        WktNode.simplified(name)
            .matches(
                ".*(bonne|labrd|laborde|krovak|guam|urban|igac|conformal|local|tunisia|cassini).*");
  }

  /** Whether it serves the grids of surveyors, whose lengths are true in their region. */
  boolean isRegional() {
    return isRegional;
  }
}
