package org.cga.runtime.builtin.insert;

import static org.cga.runtime.catalog.Parameter.number;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cga.runtime.builtin.loading.BuiltinAssets;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.FittedMesh;

/** The operations that insert simple bodies. */
final class PrimitiveOperations {

  private static final int MOST_FACES = 1_000_000;

  /** Forms are shared as instances up to this size and number; the rest are made for each call. */
  private static final int MOST_SHARED_FACES = 4096;

  private static final int MOST_SHARED_FORMS = 256;

  private static final Map<Form, FittedMesh> SHARED = new ConcurrentHashMap<>();

  private enum Kind {
    QUAD,
    DISK,
    CUBE,
    SPHERE,
    CYLINDER,
    CONE
  }

  /** A primitive around the y axis, which is then turned to point along {@code up}. */
  private record Form(Kind kind, int sides, int divisions, Axis up) {
    FittedMesh fitted() {
      if ((long) sides * divisions > MOST_SHARED_FACES || SHARED.size() >= MOST_SHARED_FORMS) {
        return Optional.ofNullable(SHARED.get(this)).orElseGet(this::make);
      }
      return SHARED.computeIfAbsent(this, Form::make);
    }

    /** Takes the mesh's y axis to {@code up}, and leaves its x axis where it can. */
    Rotation turn() {
      return switch (up) {
        case X -> Rotation.about(Axis.Z, -90);
        case Y -> Rotation.NONE;
        case Z -> Rotation.about(Axis.X, 90);
      };
    }

    private FittedMesh make() {
      Transform toCentre = Transform.translation(new Vec3(-0.5, 0, -0.5));
      Mesh mesh =
          switch (kind) {
            case QUAD -> Primitives.quad().transformed(toCentre);
            case DISK -> Primitives.disk(sides);
            case CUBE -> Primitives.cube().transformed(toCentre);
            case SPHERE -> Primitives.sphere(sides, divisions);
            case CYLINDER -> Primitives.cylinder(sides);
            case CONE -> Primitives.cone(sides);
          };
      return FittedMesh.of(
          BuiltinAssets.grouped(mesh, kind.name().toLowerCase(Locale.ROOT))
              .transformed(new Frame(Vec3.ZERO, turn()).toTransform()));
    }
  }

  private PrimitiveOperations() {}

  static void declare(Catalog.Builder catalog) {
    declareFlat(catalog);
    catalog
        .operation("primitiveCube", describe("a box", "sizes"))
        .example("primitiveCube(16, 6, 10)")
        .does(call -> fill(call, plain(Kind.CUBE, Axis.Y)))
        .does(
            call -> stand(call, plain(Kind.CUBE, Axis.Y), call.vector(0)),
            number("width"),
            number("height"),
            number("depth"));
    catalog
        .operation("primitiveSphere", describe("a sphere of flat faces", "a radius"))
        .example("primitiveSphere(12, 8, 8)")
        .does(
            call ->
                fill(
                    call,
                    new Form(
                        Kind.SPHERE,
                        BuiltinAssets.DEFAULT_SIDES,
                        BuiltinAssets.DEFAULT_SIDES,
                        Axis.Y)))
        .does(call -> fill(call, sphere(call)), number("sides"), number("divisions"))
        .does(
            call -> stand(call, sphere(call), Vec3.ONE.times(2 * call.finite(2))),
            number("sides"),
            number("divisions"),
            number("radius"));
    declareUpright(catalog, "primitiveCylinder", "an upright cylinder", Kind.CYLINDER);
    declareUpright(catalog, "primitiveCone", "an upright cone", Kind.CONE);
  }

  private static void declareFlat(Catalog.Builder catalog) {
    String plane = " It lies in the plane of a flat scope, and else on the scope's floor.";
    catalog
        .operation("primitiveQuad", describe("a rectangle", "sizes") + plane)
        .example("primitiveQuad(18, 8)")
        .does(call -> fill(call, plain(Kind.QUAD, flatAxis(call))))
        .does(
            call ->
                stand(
                    call,
                    plain(Kind.QUAD, flatAxis(call)),
                    new Vec3(call.finite(0), 0, call.finite(1))),
            number("width"),
            number("length"));
    catalog
        .operation("primitiveDisk", describe("a regular polygon", "a radius") + plane)
        .example("primitiveDisk(6, 9)")
        .does(
            call -> fill(call, round(call, Kind.DISK, flatAxis(call))),
            number("nVertices").orElse(BuiltinAssets.DEFAULT_SIDES))
        .does(
            call -> stand(call, round(call, Kind.DISK, flatAxis(call)), roundScale(call, 0)),
            number("nVertices"),
            number("radius"));
  }

  private static void declareUpright(Catalog.Builder catalog, String name, String what, Kind kind) {
    catalog
        .operation(name, describe(what, "a radius and a height"))
        .example(name + "(12, 7, 12)")
        .does(
            call -> fill(call, round(call, kind, Axis.Y)),
            number("sides").orElse(BuiltinAssets.DEFAULT_SIDES))
        .does(
            call -> stand(call, round(call, kind, Axis.Y), roundScale(call, call.finite(2))),
            number("sides"),
            number("radius"),
            number("height"));
  }

  private static String describe(String what, String measures) {
    return "Replaces the geometry with %s that fills the scope. Given %s, it is centred in the scope instead."
        .formatted(what, measures);
  }

  private static Form plain(Kind kind, Axis up) {
    return new Form(kind, 1, 1, up);
  }

  private static Form round(Call call, Kind kind, Axis up) {
    return checked(call, new Form(kind, count(call, 0, 3), 1, up));
  }

  private static Form sphere(Call call) {
    return checked(call, new Form(Kind.SPHERE, count(call, 0, 3), count(call, 1, 2), Axis.Y));
  }

  private static Form checked(Call call, Form form) {
    if ((long) form.sides * form.divisions > MOST_FACES) {
      throw call.failure(
          RunCode.GEOMETRY, "'" + call.name() + "' would have more than " + MOST_FACES + " sides");
    }
    return form;
  }

  private static int count(Call call, int index, int least) {
    int count = (int) call.finite(index);
    if (count < least) {
      call.warn(
          RunCode.TOO_FEW_SIDES,
          "argument %d of '%s' must be at least %d, which is used instead"
              .formatted(index + 1, call.name(), least));
    }
    return Math.max(count, least);
  }

  private static Vec3 roundScale(Call call, double height) {
    double diameter = 2 * call.finite(1);
    return new Vec3(diameter, height, diameter);
  }

  /** The one axis along which the scope has no size; else y. */
  private static Axis flatAxis(Call call) {
    Vec3 size = call.shape().scope().size();
    List<Axis> flat =
        Stream.of(Axis.values()).filter(axis -> FittedMesh.isNearlyZero(size.get(axis))).toList();
    return flat.size() == 1 ? flat.get(0) : Axis.Y;
  }

  /** Where the scope is a line or a point, the primitive's box starts at its origin. */
  private static void fill(Call call, Form form) {
    FittedMesh centred = form.fitted();
    FittedMesh atOrigin = new FittedMesh(Vec3.ZERO, centred.size(), centred.unitMesh());
    call.setShape(Insertion.filling(call.shape(), atOrigin));
  }

  /** The scale is given along the primitive's own axes. */
  private static void stand(Call call, Form form, Vec3 scale) {
    Rotation turn = form.turn();
    Vec3 turnedScale = turn.apply(scale).times(turn.apply(Vec3.ONE));
    call.setShape(Insertion.standing(call.shape(), form.fitted(), turnedScale, form.up));
  }
}
