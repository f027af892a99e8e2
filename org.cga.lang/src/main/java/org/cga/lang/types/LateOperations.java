package org.cga.lang.types;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.source.LanguageVersion;

/** The operations that CGA gained after 2013, whose names older files may have given to rules. */
final class LateOperations {
  private static final Map<String, LanguageVersion> SINCE = new HashMap<>();

  static {
    add(2014, 1, "deleteHoles");
    add(2016, 0, "softenNormals", "primitiveQuad", "primitiveDisk", "primitiveCube");
    add(2016, 0, "primitiveSphere", "primitiveCylinder", "primitiveCone");
    add(2017, 0, "label");
    add(2018, 0, "insertAlongUV");
    add(2019, 0, "rectify", "resetGeometry");
    add(2021, 0, "setMaterial", "resetMaterial", "roofRidge", "footprint");
    add(2021, 0, "alignScopeToGeometryBBox");
    add(2023, 1, "deleteTags", "setTagsFromEdgeAttrs");
    add(2024, 0, "copyUV");
    add(2024, 1, "tag", "union", "subtract", "intersect");
  }

  private LateOperations() {}

  static Optional<LanguageVersion> since(String operation) {
    return Optional.ofNullable(SINCE.get(operation));
  }

  private static void add(int year, int release, String... operations) {
    for (String operation : operations) {
      SINCE.put(operation, new LanguageVersion(year, release));
    }
  }
}
