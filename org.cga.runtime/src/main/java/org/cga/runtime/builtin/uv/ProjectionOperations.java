package org.cga.runtime.builtin.uv;

import static org.cga.runtime.catalog.Parameter.floatingSize;
import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.size;

import java.util.Locale;
import java.util.OptionalInt;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Projections.Projection;
import org.cga.runtime.shape.Shape;

/** {@code setupProjection} and {@code projectUV}, with their old names. */
final class ProjectionOperations {
  /** Whole tiles are taken off coordinates beyond this, which 32-bit floats would blur. */
  private static final double MANY_TILES = 1024;

  private static final Projection ONE_METRE_TILES =
      new Projection(Vec3.UNIT_X, Vec3.UNIT_Y, Vec2.ZERO);

  /** The system whose origin is used, and its axes that become u and v. */
  enum Axes implements Keyword {
    SCOPE_XY(CoordinateSpace.SCOPE, Axis.X, Axis.Y),
    SCOPE_XZ(CoordinateSpace.SCOPE, Axis.X, Axis.Z),
    SCOPE_YX(CoordinateSpace.SCOPE, Axis.Y, Axis.X),
    SCOPE_YZ(CoordinateSpace.SCOPE, Axis.Y, Axis.Z),
    SCOPE_ZX(CoordinateSpace.SCOPE, Axis.Z, Axis.X),
    SCOPE_ZY(CoordinateSpace.SCOPE, Axis.Z, Axis.Y),
    WORLD_XY(CoordinateSpace.WORLD, Axis.X, Axis.Y),
    WORLD_XZ(CoordinateSpace.WORLD, Axis.X, Axis.Z),
    WORLD_YX(CoordinateSpace.WORLD, Axis.Y, Axis.X),
    WORLD_YZ(CoordinateSpace.WORLD, Axis.Y, Axis.Z),
    WORLD_ZX(CoordinateSpace.WORLD, Axis.Z, Axis.X),
    WORLD_ZY(CoordinateSpace.WORLD, Axis.Z, Axis.Y);

    private final CoordinateSpace system;
    private final Axis u;
    private final Axis v;

    Axes(CoordinateSpace system, Axis u, Axis v) {
      this.system = system;
      this.u = u;
      this.v = v;
    }

    @Override
    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
  }

  private ProjectionOperations() {}

  static void declare(Catalog.Builder catalog) {
    Parameter set = number("uvSet");
    Parameter axes = selector("axes", Axes.class);
    Parameter width = floatingSize("textureWidth");
    Parameter height = floatingSize("textureHeight");
    catalog
        .operation(
            "setupProjection",
            "Fixes how a texture is laid out in space: along two axes of the scope or the world,"
                + " with a tile size and a shifted origin. Later shapes take it up with projectUV.")
        .example("setupProjection(0, scope.xz, ~4, 2) projectUV(0)")
        .does(call -> setUp(call, axesOf(call), 2, Vec2.ZERO, 0), set, axes, width, height)
        .does(
            ProjectionOperations::setUpShifted,
            set,
            axes,
            width,
            height,
            size("widthOffset"),
            size("heightOffset"),
            number("uwFactor").orElse(0))
        .does(
            call -> setUp(call, axesOf(call), 2, Vec2.ZERO, call.finite(4)),
            set,
            axes,
            width,
            height,
            number("uwFactor"))
        .deprecated("put the offsets 0, 0 before the last argument");
    catalog
        .operation("setupUV", "Sets up a projection along the scope's x and y axes.")
        .example("setupUV(0, 2, 2, 1)")
        .does(
            call -> setUp(call, Axes.SCOPE_XY, 1, Vec2.ZERO, call.finite(3)),
            set,
            width,
            height,
            number("uwFactor").orElse(0))
        .deprecated("write setupProjection with scope.xy");
    catalog
        .operation(
            "projectUV", "Gives the geometry the texture coordinates that setupProjection fixed.")
        .example("setupProjection(0, world.xz, 5, 5) projectUV(0)")
        .does(ProjectionOperations::project, set);
    catalog
        .operation("bakeUV", "Gives the geometry the texture coordinates that were set up.")
        .example("setupUV(0, 2, 2, 1) bakeUV(0)")
        .does(ProjectionOperations::project, set)
        .deprecated("write projectUV");
  }

  private static Axes axesOf(Call call) {
    return call.selector(1, Axes.class);
  }

  private static void setUpShifted(Call call) {
    Axes axes = axesOf(call);
    Vec2 extent = extent(call.shape(), axes);
    Vec2 origin = new Vec2(call.size(4, extent.x()), call.size(5, extent.y()));
    setUp(call, axes, 2, origin, call.finite(6));
  }

  private static void setUp(Call call, Axes axes, int widthIndex, Vec2 origin, double uwFactor) {
    OptionalInt set = UvSets.argument(call, 0);
    if (set.isEmpty()) {
      return;
    }
    Shape shape = call.shape();
    Vec2 extent = extent(shape, axes);
    double uPerMetre = inverse(TileSizes.argument(call, widthIndex, extent.x()));
    double vPerMetre = inverse(TileSizes.argument(call, widthIndex + 1, extent.y()));
    Vec3 w = axes.u.unit().cross(axes.v.unit());
    Projection inSystem =
        new Projection(
            axes.u.unit().plus(w.times(uwFactor)).times(uPerMetre),
            axes.v.unit().times(vPerMetre),
            new Vec2(-origin.x() * uPerMetre, -origin.y() * vPerMetre));
    Projection inObject = inSystem.seenFrom(shape.frameOf(CoordinateSpace.OBJECT, axes.system));
    if (axes.system == CoordinateSpace.WORLD) {
      Vec2 near = new Vec2(nearZero(inObject.atOrigin().x()), nearZero(inObject.atOrigin().y()));
      inObject = new Projection(inObject.uGradient(), inObject.vGradient(), near);
    }
    InheritedState inherited = shape.inherited();
    call.setShape(
        shape.withInherited(
            inherited.withProjections(inherited.projections().with(set.getAsInt(), inObject))));
  }

  /** The scope's sizes, which relative and floating sizes refer to for world axes too. */
  private static Vec2 extent(Shape shape, Axes axes) {
    Vec3 size = shape.scope().size();
    return new Vec2(size.get(axes.u), size.get(axes.v));
  }

  private static double inverse(double tileSize) {
    double inverse = 1 / tileSize;
    return Double.isFinite(inverse) ? inverse : 0;
  }

  private static double nearZero(double coordinate) {
    return Math.abs(coordinate) > MANY_TILES ? coordinate - Math.floor(coordinate) : coordinate;
  }

  private static void project(Call call) {
    UvSets.argument(call, 0).ifPresent(set -> call.setShape(projected(call.shape(), set)));
  }

  private static Shape projected(Shape shape, int set) {
    Frame scope = shape.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT);
    Projection inScope =
        shape
            .inherited()
            .projections()
            .get(set)
            .map(inObject -> inObject.seenFrom(scope))
            .orElse(ONE_METRE_TILES);
    Mesh mesh = shape.unitMesh();
    Vec3 size = shape.scope().size();
    return shape.withUnitMesh(
        mesh.mapCorners(
            corner -> {
              Vec2 uv = inScope.apply(mesh.position(corner).times(size));
              return corner.withUvs(corner.uvs().with(set, uv));
            }));
  }
}
