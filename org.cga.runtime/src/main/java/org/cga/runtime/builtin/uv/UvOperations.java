package org.cga.runtime.builtin.uv;

import static org.cga.runtime.catalog.Parameter.floatingSize;
import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.uv.UvAxis;
import org.cga.runtime.geometry.uv.UvRange;
import org.cga.runtime.geometry.uv.UvRuler;

/** The operations that change the texture coordinates which a shape has. */
final class UvOperations {
  /** Which directions are brought to the range from 0 to 1. */
  enum NormalizeMode {
    UV,
    UV_UNIFORM,
    U,
    V
  }

  /** Whose range counts. */
  enum NormalizeType {
    SEPARATE_PER_FACE,
    COLLECTIVE_ALL_FACES
  }

  private UvOperations() {}

  static void declare(Catalog.Builder catalog) {
    declareTransforms(catalog);
    Parameter set = number("uvSet");
    catalog
        .operation(
            "tileUV",
            "Rescales the texture coordinates so that tiles of the given size in metres cover the"
                + " surface from its start. A size of 0 leaves that direction alone.")
        .example("primitiveQuad() tileUV(0, ~4, '0.5)")
        .does(
            call -> edit(call, call.shape().scope().size(), number -> tiled(call, number)),
            set,
            floatingSize("textureWidth"),
            floatingSize("textureHeight"));
    catalog
        .operation(
            "normalizeUV",
            "Moves and scales the texture coordinates into the range from 0 to 1, for each face or"
                + " for all together.")
        .example("primitiveCube() normalizeUV(0, uvUniform, separatePerFace)")
        .does(
            call -> edit(call, number -> normalized(call, number)),
            set,
            selector("normalizeMode", NormalizeMode.class),
            selector("normalizeType", NormalizeType.class));
    catalog
        .operation("copyUV", "Copies the texture coordinates of one UV set to another.")
        .example("primitiveQuad() copyUV(0, 2)")
        .does(UvOperations::copy, number("uvSetSource"), number("uvSetDest"));
    catalog
        .operation("deleteUV", "Removes the texture coordinates of a UV set.")
        .example("primitiveQuad() deleteUV(0)")
        .does(call -> edit(call, number -> mapUvs(call, uvs -> uvs.without(number))), set);
  }

  private static void declareTransforms(Catalog.Builder catalog) {
    Parameter set = number("uvSet");
    Parameter[] shift = {set, number("uOffset"), number("vOffset")};
    catalog
        .operation("translateUV", "Adds an offset to the texture coordinates.")
        .example("primitiveQuad() translateUV(0, 0.5, 0)")
        .does(UvOperations::translate, shift);
    catalog
        .operation("offsetUV", "Adds an offset to the texture coordinates.")
        .example("primitiveQuad() offsetUV(0, 0.5, 0)")
        .does(UvOperations::translate, shift)
        .deprecated("write translateUV");
    catalog
        .operation("scaleUV", "Multiplies the texture coordinates by a factor for each direction.")
        .example("primitiveQuad() scaleUV(0, 3, 2)")
        .does(UvOperations::scale, set, number("uFactor"), number("vFactor"));
    catalog
        .operation("rotateUV", "Turns the texture coordinates about (0, 0), in degrees.")
        .example("primitiveQuad() rotateUV(0, 45)")
        .does(UvOperations::rotate, set, number("angle"));
  }

  private static void translate(Call call) {
    Vec2 offset = new Vec2(call.finite(1), call.finite(2));
    transform(call, uv -> uv.plus(offset));
  }

  private static void scale(Call call) {
    double uFactor = call.finite(1);
    double vFactor = call.finite(2);
    transform(call, uv -> new Vec2(uv.x() * uFactor, uv.y() * vFactor));
  }

  private static void rotate(Call call) {
    double sine = Angles.sine(call.finite(1));
    double cosine = Angles.cosine(call.finite(1));
    transform(call, uv -> uv.times(cosine).plus(uv.turnedLeft().times(sine)));
  }

  private static void copy(Call call) {
    UvSets.argument(call, 1)
        .ifPresent(
            target -> edit(call, source -> mapUvs(call, uvs -> copied(uvs, source, target))));
  }

  private static Uvs copied(Uvs uvs, int source, int target) {
    return uvs.has(source) ? uvs.with(target, uvs.get(source)) : uvs.without(target);
  }

  private static Mesh tiled(Call call, int set) {
    Mesh local = call.shape().localMesh();
    DoubleUnaryOperator u = tiling(call, 1, local, set, UvAxis.U);
    DoubleUnaryOperator v = tiling(call, 2, local, set, UvAxis.V);
    return mapSet(call, set, uv -> new Vec2(u.applyAsDouble(uv.x()), v.applyAsDouble(uv.y())));
  }

  /** One factor for the whole shape, so equal spans stay equal however long their faces are. */
  private static DoubleUnaryOperator tiling(
      Call call, int sizeIndex, Mesh mesh, int set, UvAxis axis) {
    double length = UvRuler.of(mesh, set, axis).length();
    UvRange range = UvRange.of(mesh.faces(), set, axis);
    double factor = length / TileSizes.argument(call, sizeIndex, length) / range.span();
    if (length == 0 || !Double.isFinite(factor)) {
      return coordinate -> coordinate;
    }
    return coordinate -> (coordinate - range.min()) * factor;
  }

  private static Mesh normalized(Call call, int set) {
    NormalizeMode mode = call.selector(1, NormalizeMode.class);
    Mesh mesh = call.shape().unitMesh();
    if (call.selector(2, NormalizeType.class) == NormalizeType.COLLECTIVE_ALL_FACES) {
      return mapSet(call, set, normalizer(mesh.faces(), set, mode));
    }
    return mesh.mapFaces(
        face -> {
          UnaryOperator<Vec2> normalizer = normalizer(List.of(face), set, mode);
          return face.mapCorners(corner -> corner.withUvs(mapped(corner.uvs(), set, normalizer)));
        });
  }

  private static UnaryOperator<Vec2> normalizer(List<Face> faces, int set, NormalizeMode mode) {
    UvRange u = UvRange.of(faces, set, UvAxis.U);
    UvRange v = UvRange.of(faces, set, UvAxis.V);
    double longer = Math.max(u.span(), v.span());
    double uSpan = mode == NormalizeMode.UV_UNIFORM ? longer : u.span();
    double vSpan = mode == NormalizeMode.UV_UNIFORM ? longer : v.span();
    return uv ->
        new Vec2(
            mode == NormalizeMode.V ? uv.x() : share(uv.x() - u.min(), uSpan),
            mode == NormalizeMode.U ? uv.y() : share(uv.y() - v.min(), vSpan));
  }

  private static double share(double offset, double span) {
    return span > 0 ? offset / span : 0;
  }

  private static void transform(Call call, UnaryOperator<Vec2> change) {
    edit(call, set -> mapSet(call, set, change));
  }

  /** Replaces the mesh if it has the set of the first argument; else it stays an instance. */
  private static void edit(Call call, IntFunction<Mesh> editedMesh) {
    edit(call, Vec3.ZERO, editedMesh);
  }

  /** For an edit that also depends on a size. */
  private static void edit(Call call, Vec3 size, IntFunction<Mesh> editedMesh) {
    OptionalInt set = UvSets.argument(call, 0);
    if (set.isPresent() && UvSets.isPresent(call.shape().unitMesh(), set.getAsInt())) {
      call.editMesh(size, () -> editedMesh.apply(set.getAsInt()));
    }
  }

  private static Mesh mapSet(Call call, int set, UnaryOperator<Vec2> change) {
    return mapUvs(call, uvs -> mapped(uvs, set, change));
  }

  private static Mesh mapUvs(Call call, UnaryOperator<Uvs> change) {
    return call.shape().unitMesh().mapCorners(corner -> corner.withUvs(change.apply(corner.uvs())));
  }

  private static Uvs mapped(Uvs uvs, int set, UnaryOperator<Vec2> change) {
    return uvs.has(set) ? uvs.with(set, change.apply(uvs.get(set))) : uvs;
  }
}
