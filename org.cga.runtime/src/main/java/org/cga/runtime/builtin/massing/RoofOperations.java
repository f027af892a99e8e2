package org.cga.runtime.builtin.massing;

import static org.cga.runtime.catalog.Parameter.bool;
import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.function.BiConsumer;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.roof.Attics;
import org.cga.runtime.geometry.roof.Overhang;
import org.cga.runtime.geometry.roof.Pitch;
import org.cga.runtime.geometry.roof.PlaneRoof;
import org.cga.runtime.geometry.roof.Pyramid;
import org.cga.runtime.geometry.roof.SkeletonRoof;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.Value;

/**
 * {@code roofHip}, {@code roofGable}, {@code roofPyramid}, {@code roofRidge} and {@code roofShed}.
 */
final class RoofOperations {
  private enum Measure {
    BY_ANGLE,
    BY_HEIGHT
  }

  /** The first argument of the old operation {@code roof}. */
  private enum Form {
    HIP,
    GABLE,
    PYRAMID,
    SHED
  }

  private static final Parameter ANGLE = number("angle");
  private static final Parameter MEASURE = selector("valueType", Measure.class);
  private static final Parameter VALUE = number("value");
  private static final Parameter OVERHANG = number("overhang").orElse(0);
  private static final Parameter EAVES = number("overhangX");
  private static final Parameter GABLES = number("overhangY");
  private static final Parameter EVEN = bool("even").orElse(Value.of(false));
  private static final Parameter INDEX = number("index").orElse(0);

  private static final Tags OUTER_SIDE = Tags.of("roof.side.outer");
  private static final Tags INNER_SIDE = Tags.of("roof.side.inner");

  private RoofOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "roofHip",
            "Builds on each face a roof that slopes down to all edges. The overhang is measured"
                + " along the slope. With even, all ridges are put on one level.")
        .example("roofHip(35, 0.5)")
        .does(
            call -> hip(call, angle(call, 0), call.finite(1), call.bool(2)), ANGLE, OVERHANG, EVEN)
        .does(
            call -> hip(call, pitch(call), call.finite(2), call.bool(3)),
            MEASURE,
            VALUE,
            OVERHANG,
            EVEN);
    catalog
        .operation(
            "roofGable",
            "Builds on each face a roof whose ridges end in upright gables. overhangX is at the"
                + " eaves, overhangY at the gables; a single overhang is for both. With even, all"
                + " ridges are put on one level. With an index, that edge carries a gable, and one"
                + " ridge runs from it to the opposite side.")
        .example("roofGable(40, 0.6, 0.3)")
        .does(call -> gable(call, angle(call, 0), allRound(call, 1), false), ANGLE, OVERHANG)
        .does(
            call -> gable(call, angle(call, 0), overhang(call, 1), call.bool(3)),
            ANGLE,
            EAVES,
            GABLES,
            EVEN)
        .does(RoofOperations::gableOnEdge, ANGLE, EAVES, GABLES, bool("even"), number("index"))
        .does(call -> gable(call, pitch(call), allRound(call, 2), false), MEASURE, VALUE, OVERHANG)
        .does(
            call -> gable(call, pitch(call), overhang(call, 2), call.bool(4)),
            MEASURE,
            VALUE,
            EAVES,
            GABLES,
            EVEN);
    catalog
        .operation(
            "roofPyramid",
            "Builds on each face a roof that rises to one point, above the average of the corners."
                + " An angle is that of the first edge's triangle.")
        .example("roofPyramid(byHeight, 6)")
        .does(call -> pyramid(call, angle(call, 0)), ANGLE)
        .does(call -> pyramid(call, pitch(call)), MEASURE, VALUE);
    catalog
        .operation(
            "roofRidge",
            "Builds on each face a roof with a single ridge along the scope's x axis, whatever the"
                + " outline, and walls up to it.")
        .example("roofRidge(byAngle, 25)")
        .does(RoofOperations::ridge, MEASURE, VALUE);
    catalog
        .operation(
            "roofShed",
            "Builds on each face a roof of one plane that rises from the edge with the given index,"
                + " and walls up to it.")
        .example("roofShed(12, 1)")
        .does(call -> shed(call, angle(call, 0), call.integer(1)), ANGLE, INDEX)
        .does(call -> shed(call, pitch(call), call.integer(2)), MEASURE, VALUE, INDEX);
    declareOldForm(catalog);
  }

  private static void declareOldForm(Catalog.Builder catalog) {
    String advice = "write roofHip, roofGable, roofPyramid or roofShed";
    Parameter form = selector("type", Form.class);
    Parameter name = string("type");
    catalog
        .operation("roof", "Builds a hip, gable, pyramid or shed roof, as its first argument says.")
        .example("roof(\"hip\", 30)")
        .does(
            call -> oldRoof(call, call.selector(0, Form.class), allRound(call, 2)),
            form,
            ANGLE,
            OVERHANG)
        .deprecated(advice)
        .does(
            call -> oldRoof(call, call.selector(0, Form.class), overhang(call, 2)),
            form,
            ANGLE,
            EAVES,
            GABLES)
        .deprecated(advice)
        .does(call -> oldRoof(call, formNamed(call), allRound(call, 2)), name, ANGLE, OVERHANG)
        .deprecated(advice)
        .does(call -> oldRoof(call, formNamed(call), overhang(call, 2)), name, ANGLE, EAVES, GABLES)
        .deprecated(advice);
  }

  private static Form formNamed(Call call) {
    for (Form form : Form.values()) {
      if (Selectors.keywordOf(form).equals(call.string(0))) {
        return form;
      }
    }
    throw call.failure(
        RunCode.UNKNOWN_SELECTOR,
        "'roof' takes one of hip, gable, pyramid, shed here, not '" + call.string(0) + "'");
  }

  private static void oldRoof(Call call, Form form, Overhang overhang) {
    Pitch pitch = angle(call, 1);
    if ((form == Form.PYRAMID || form == Form.SHED) && !overhang.equals(Overhang.NONE)) {
      throw call.failure(RunCode.UNSUPPORTED, "only hip and gable roofs can have an overhang");
    }
    switch (form) {
      case HIP -> hip(call, pitch, overhang.eaves(), false);
      case GABLE -> gable(call, pitch, overhang, false);
      case PYRAMID -> pyramid(call, pitch);
      case SHED -> shed(call, pitch, 0);
    }
  }

  private static void hip(Call call, Pitch pitch, double overhang, boolean even) {
    build(
        call,
        false,
        (bodies, baseFace) -> SkeletonRoof.addHipped(bodies, baseFace, pitch, overhang, even));
  }

  private static void gable(Call call, Pitch pitch, Overhang overhang, boolean even) {
    build(
        call,
        false,
        (bodies, baseFace) -> SkeletonRoof.addGabled(bodies, baseFace, pitch, overhang, even));
  }

  private static void gableOnEdge(Call call) {
    Pitch pitch = angle(call, 0);
    Overhang overhang = overhang(call, 1);
    int index = call.integer(4);
    build(
        call,
        false,
        (bodies, baseFace) -> SkeletonRoof.addGabledOn(bodies, baseFace, index, pitch, overhang));
  }

  private static void pyramid(Call call, Pitch pitch) {
    build(call, false, (bodies, baseFace) -> Pyramid.add(bodies, baseFace, pitch));
  }

  private static void ridge(Call call) {
    Pitch pitch = pitch(call);
    build(
        call,
        true,
        (bodies, baseFace) ->
            PlaneRoof.addRidged(bodies, baseFace.turnedTo(Vec3.UNIT_X), pitch, Overhang.NONE));
  }

  private static void shed(Call call, Pitch pitch, int index) {
    build(
        call,
        true,
        (bodies, baseFace) -> PlaneRoof.addShed(bodies, baseFace.turnedToEdge(index), pitch));
  }

  private static void build(
      Call call, boolean tellsSidesApart, BiConsumer<BodyBuilder, BaseFace> roofer) {
    if (!Massing.hasFaces(call)) {
      return;
    }
    Mesh mesh = Massing.untagged(call.shape(), "roof");
    BodyBuilder bodies = new BodyBuilder(part -> tagsOf(part, tellsSidesApart));
    for (Face face : mesh.faces()) {
      call.derivation().budget().stopIfCancelled();
      BaseFace baseFace = BaseFace.of(mesh, face);
      if (baseFace.hasArea()) {
        roofer.accept(bodies, baseFace);
      } else {
        bodies.addBare(baseFace);
      }
    }
    call.setShape(Massing.standing(call.shape(), bodies.build(), Massing.firstNormal(mesh)));
  }

  private static Tags tagsOf(FaceRole part, boolean tellsSidesApart) {
    return switch (part) {
      case BOTTOM -> Attics.FLOOR;
      case SLOPE, TOP -> Attics.SLOPE;
      case WALL -> tellsSidesApart ? OUTER_SIDE : Attics.GABLE;
      case HOLE_WALL -> tellsSidesApart ? INNER_SIDE : Attics.GABLE;
    };
  }

  private static Pitch angle(Call call, int index) {
    return new Pitch.Angle(call.finite(index));
  }

  /** The first two arguments: how the pitch is measured, and its value. */
  private static Pitch pitch(Call call) {
    return call.selector(0, Measure.class) == Measure.BY_HEIGHT
        ? new Pitch.Height(call.finite(1))
        : angle(call, 1);
  }

  private static Overhang allRound(Call call, int index) {
    return new Overhang(call.finite(index), call.finite(index));
  }

  private static Overhang overhang(Call call, int firstIndex) {
    return new Overhang(call.finite(firstIndex), call.finite(firstIndex + 1));
  }
}
