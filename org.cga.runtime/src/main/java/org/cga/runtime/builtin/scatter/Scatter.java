package org.cga.runtime.builtin.scatter;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.size;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.roof.Attics;
import org.cga.runtime.geometry.sampling.Gaussian;
import org.cga.runtime.geometry.sampling.Solid;
import org.cga.runtime.geometry.sampling.SurfaceSampler;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** {@code scatter}. */
public final class Scatter {
  /** The deviation if none is given, as a share of the scope's sizes. */
  private static final double USUAL_DEVIATION = 0.16;

  /** So many points may miss a volume before one is put on its surface instead. */
  private static final int MOST_MISSES = 10_000;

  /** A distribution that misses the scope so often is so wide that it is even within it. */
  private static final int MOST_MISSES_OF_SCOPE = 100;

  /** The geometry of every scattered point. */
  public static final Mesh POINT = point();

  private enum Domain {
    SURFACE,
    VOLUME,
    SCOPE
  }

  private enum Distribution {
    UNIFORM,
    GAUSSIAN
  }

  private enum Mean {
    CENTER,
    FRONT,
    BACK,
    LEFT,
    RIGHT,
    TOP,
    BOTTOM;

    Vec3 inUnitBox() {
      Vec3 center = Vec3.ONE.times(0.5);
      return switch (this) {
        case CENTER -> center;
        case FRONT -> center.with(Axis.Z, 1);
        case BACK -> center.with(Axis.Z, 0);
        case LEFT -> center.with(Axis.X, 0);
        case RIGHT -> center.with(Axis.X, 1);
        case TOP -> center.with(Axis.Y, 1);
        case BOTTOM -> center.with(Axis.Y, 0);
      };
    }
  }

  private final Call call;
  private final Shape shape;
  private final Optional<Gaussian> gaussian;
  private final DoubleSupplier random;

  private Scatter(Call call, Optional<Gaussian> gaussian) {
    this.call = call;
    this.shape = call.shape();
    this.gaussian = gaussian;
    this.random = call.activation()::nextRandom;
  }

  public static void declare(Catalog.Builder catalog) {
    Parameter domain = selector("domain", Domain.class);
    Parameter count = number("nPoints");
    Parameter distribution = selector("distributionType", Distribution.class);
    Parameter mean = selector("scatterMean", Mean.class);
    catalog
        .operation(
            "scatter",
            "Makes shapes of one point and no size at random places on the faces, inside the solid"
                + " or inside the scope. On faces, their y axis is the normal. A gaussian"
                + " distribution gathers them about the scope's centre or one of its sides.")
        .example("scatter(surface, 12, uniform) { s(1, 4, 1) primitiveCone() }")
        .block(new BlockForm.Sequences(1, 1))
        .does(
            call -> scatter(call, usualDeviation(call)),
            domain,
            count,
            distribution,
            mean.orElse(Mean.CENTER))
        .does(
            call -> scatter(call, givenDeviation(call)),
            domain,
            count,
            distribution,
            mean,
            size("scatterStddev"));
  }

  private static Vec3 usualDeviation(Call call) {
    return call.shape().scope().size().times(USUAL_DEVIATION);
  }

  private static Vec3 givenDeviation(Call call) {
    Vec3 size = call.shape().scope().size();
    Vec3 deviation = Vec3.ZERO;
    for (Axis axis : Axis.values()) {
      double extent = Math.abs(size.get(axis));
      double given = extent == 0 ? 0 : Math.abs(call.size(4, extent));
      // Never zero, so that a deviation of zero has a meaning too.
      deviation = deviation.with(axis, Math.max(given, Tolerances.SNAP_SHARE * extent));
    }
    return deviation;
  }

  private static void scatter(Call call, Vec3 deviation) {
    call.subdivides();
    double count = Math.floor(call.finite(1));
    if (count < 1) {
      call.warn(RunCode.NO_POINTS, "'scatter' is asked for fewer than one point, and makes none");
      return;
    }
    call.derivation().budget().checkShapeCount(count, call.span());
    Vec3 mean = call.selector(3, Mean.class).inUnitBox().times(call.shape().scope().size());
    boolean isGaussian = call.selector(2, Distribution.class) == Distribution.GAUSSIAN;
    Scatter scatter =
        new Scatter(
            call, isGaussian ? Optional.of(new Gaussian(mean, deviation)) : Optional.empty());
    Optional<Supplier<Frame>> places = scatter.placesIn(call.selector(0, Domain.class));
    if (places.isEmpty()) {
      call.warn(RunCode.NO_FACES, "'scatter' needs faces with an area, but the shape has none");
      return;
    }
    Body body = call.block(Block.Sequences.class).bodies().get(0);
    for (long point = 0; point < count; point++) {
      call.derivation().budget().stopIfCancelled();
      Frame place = places.get().get().within(scatter.shape.scope().frame());
      call.runPart(
          scatter.shape.withGeometry(new Scope(place.origin(), place.rotation(), Vec3.ZERO), POINT),
          body);
    }
  }

  /** A source of random places in the scope system; empty if the domain has none. */
  private Optional<Supplier<Frame>> placesIn(Domain domain) {
    if (domain == Domain.SCOPE) {
      return Optional.of(() -> new Frame(pointInScope(), Rotation.NONE));
    }
    Mesh mesh = shape.localMesh();
    SurfaceSampler surface =
        gaussian
            .map(spread -> SurfaceSampler.gaussian(mesh, spread))
            .orElseGet(() -> SurfaceSampler.uniform(mesh));
    if (surface.isEmpty()) {
      return Optional.empty();
    }
    Optional<Mesh> body = domain == Domain.VOLUME ? bodyOf(mesh) : Optional.empty();
    if (body.isPresent()) {
      Solid solid = new Solid(body.get());
      Bounds bounds = body.get().bounds();
      return Optional.of(() -> new Frame(pointIn(solid, bounds, surface), Rotation.NONE));
    }
    return Optional.of(
        () -> {
          SurfaceSampler.Spot spot = surface.draw(random);
          return new Frame(spot.position(), Refit.upright(spot.normal()));
        });
  }

  /** The faces around the volume of a mesh; empty if it has none. */
  private static Optional<Mesh> bodyOf(Mesh mesh) {
    Optional<Mesh> closed =
        Topology.of(mesh).isClosed() ? Optional.of(mesh) : Attics.of(mesh).map(Attics::surface);
    return closed.filter(body -> body.signedVolume() != 0);
  }

  private Vec3 pointIn(Solid solid, Bounds bounds, SurfaceSampler surface) {
    for (int miss = 0; miss < MOST_MISSES; miss++) {
      Vec3 point =
          gaussian.isPresent() ? pointInScope() : bounds.min().plus(pointInBox(bounds.size()));
      if (solid.contains(point)) {
        return point;
      }
    }
    call.warn(
        RunCode.THIN_VOLUME, "'scatter' finds too little volume, and puts points on the surface");
    return surface.draw(random).position();
  }

  private Vec3 pointInScope() {
    Vec3 size = shape.scope().size();
    for (int miss = 0; gaussian.isPresent() && miss < MOST_MISSES_OF_SCOPE; miss++) {
      Vec3 point = gaussian.get().draw(random);
      if (Stream.of(Axis.values()).allMatch(axis -> isWithin(point.get(axis), size.get(axis)))) {
        return point;
      }
    }

    return pointInBox(size);
  }

  private static boolean isWithin(double coordinate, double size) {
    return coordinate >= Math.min(0, size) && coordinate <= Math.max(0, size);
  }

  private Vec3 pointInBox(Vec3 size) {
    return new Vec3(random.getAsDouble(), random.getAsDouble(), random.getAsDouble()).times(size);
  }

  private static Mesh point() {
    MeshBuilder builder = new MeshBuilder();
    builder.addLoosePoint(Corner.at(builder.addVertex(Vec3.ZERO)));
    return builder.build();
  }
}
