package org.cga.runtime.builtin.measure;

import java.util.OptionalInt;
import java.util.function.Predicate;
import org.cga.runtime.builtin.split.UvMeasure;
import org.cga.runtime.builtin.uv.UvSets;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.uv.UvAxis;
import org.cga.runtime.geometry.uv.UvRange;
import org.cga.runtime.geometry.uv.UvRuler;
import org.cga.runtime.shape.Roundoff;

/** The functions on texture coordinates. They give 0 for a set that the shape lacks. */
final class UvMeasures {
  private UvMeasures() {}

  static void declare(Catalog.Builder catalog) {
    Parameter set = Parameter.number("uvSet");
    for (UvAxis axis : UvAxis.values()) {
      String letter = Selectors.keywordOf(axis);
      catalog
          .function(
              "geometry." + letter + "Min", "The lowest " + letter + " coordinate of a UV set.")
          .givesNumber(call -> Roundoff.removed(range(call, axis).min()), set.orElse(0));
      catalog
          .function(
              "geometry." + letter + "Max", "The highest " + letter + " coordinate of a UV set.")
          .givesNumber(call -> Roundoff.removed(range(call, axis).max()), set.orElse(0));
      catalog
          .function(
              "geometry.d" + letter,
              "How far a UV set reaches along " + letter + ", in texture coordinates or in metres.")
          .example("geometry.d" + letter + "(0, unitSpace)")
          .givesNumber(
              call -> Roundoff.removed(span(call, axis)),
              set,
              Parameter.selector("surfaceParameterization", UvMeasure.class));
    }
    catalog
        .function(
            "geometry.hasUVs",
            "Whether the geometry has texture coordinates, in any set or in the given one.")
        .givesBool(call -> hasUvs(call, uvs -> !uvs.isEmpty()))
        .givesBool(
            call ->
                UvSets.argument(call, 0).stream()
                    .anyMatch(index -> hasUvs(call, uvs -> uvs.has(index))),
            set);
  }

  private static UvRange range(Call call, UvAxis axis) {
    OptionalInt set = UvSets.argument(call, 0);
    return set.isPresent()
        ? UvRange.of(call.shape().unitMesh().faces(), set.getAsInt(), axis)
        : new UvRange(0, 0);
  }

  private static double span(Call call, UvAxis axis) {
    double span = range(call, axis).span();
    if (span == 0 || call.selector(1, UvMeasure.class) == UvMeasure.UV_SPACE) {
      return span;
    }
    return UvRuler.of(call.shape().localMesh(), call.integer(0), axis).length();
  }

  private static boolean hasUvs(Call call, Predicate<Uvs> test) {
    return call.shape().unitMesh().faces().stream()
        .anyMatch(face -> test.test(face.outline().get(0).uvs()));
  }
}
