package org.cga.runtime.builtin.split;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.uv.UvAxis;

/** Declares {@code split}, {@code splitArea} and the attributes that they write. */
public final class SplitBuiltins {
  /** Whether the scope of a part shrinks to its geometry. */
  enum AdjustMode {
    ADJUST,
    NO_ADJUST
  }

  private SplitBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    Parameter axis = selector("axis", Axis.class);
    Parameter adjustMode = selector("adjustMode", AdjustMode.class).orElse(AdjustMode.ADJUST);
    catalog
        .operation(
            "split",
            "Cuts the shape into parts along a scope axis, or along a texture direction. A size is"
                + " exact, relative (') or stretched to fit (~), and * repeats a group. Cut solids"
                + " are closed again.")
        .example("split(x) { 2 : End. | { ~3 : Bay. }* | 2 : End. }")
        .block(new BlockForm.Sizes(false))
        .does(Splits::byLength, axis, adjustMode)
        .does(
            Splits::byUv,
            selector("direction", UvAxis.class),
            selector("surfaceParameterization", UvMeasure.class),
            number("uvSet"));
    catalog
        .operation(
            "splitArea",
            "Cuts a flat shape along a scope axis into parts that have the given areas.")
        .example("splitArea(x) { 150 : Garden. | ~1 : Plot. | ~1 : Plot. }")
        .block(new BlockForm.Sizes(false))
        .does(Splits::byArea, axis, adjustMode);
    catalog
        .shapeAttribute("split.index", "The place of this shape in the last split, from 0.")
        .givesNumber(call -> call.shape().splitIndex());
    catalog
        .shapeAttribute("split.total", "The number of parts in the last split.")
        .givesNumber(call -> call.shape().splitTotal());
  }
}
