package org.cga.scene.analysis.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.scene.SceneShape;

/**
 * Models on their ground, and the area of them that is measured. The ground is the terrain, or else
 * level at the lowest initial shape.
 */
public final class Setting {
  /** The level ground lies so far under the shapes, as a terrain does, so that they cover it. */
  private static final double DROP = 0.05;

  /** The area reaches three heights beyond its models, but within these metres. */
  private static final double LEAST_MARGIN = 20;

  private static final double MOST_MARGIN = 60;

  /** The level ground's squares are a multiple of so many metres, and so of most cells. */
  private static final double SQUARE = 12;

  private static final double MOST_SQUARES = 400;

  /** Lower faces are the ground of their lot, in metres. */
  private static final double KERB = 0.5;

  private static final double LEAST_CLEARANCE = 0.01;
  private static final double FLOAT_ERROR = 4e-7;

  private final List<Model> models;
  private final BooleanSupplier cancelled;
  private final List<Optional<Bounds>> boxes = new ArrayList<>();
  private final double[] levels;
  private final Bounds area;
  private final Surfaces surfaces;
  private final double clearance;

  /**
   * Collects the faces of all models.
   *
   * @param scenery a terrain, or backdrops, which are level and do not count
   * @param isWanted by its index, whether the area is to hold a model
   * @throws IllegalArgumentException with a message for the user, if there is nothing or too much
   * @throws CancellationException from here or later, once {@code cancelled} is true
   */
  public Setting(
      List<Model> models, List<Model> scenery, IntPredicate isWanted, BooleanSupplier cancelled) {
    this.models = models;
    this.cancelled = cancelled;
    List<Bounds> lots =
        models.stream()
            .filter(model -> !model.leaves().isEmpty())
            .map(model -> model.initialShape().geometry().bounds())
            .toList();
    Bounds site = lots.stream().reduce(Bounds::union).orElseThrow(Setting::nothing);
    Vec3 origin = site.center().with(Axis.Y, site.min().y());
    Surfaces.Builder faces = new Surfaces.Builder(origin, this::checkIn);
    for (Model model : models) {
      boxes.add(faces.add(boxes.size(), model).stream().reduce(Bounds::union));
    }
    levels = models.stream().mapToDouble(model -> levelOf(model.initialShape())).toArray();
    Bounds wanted =
        IntStream.range(0, models.size())
            .filter(isWanted)
            .mapToObj(boxes::get)
            .flatMap(Optional::stream)
            .reduce(Bounds::union)
            .orElseThrow(Setting::nothing);
    double margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, 3 * wanted.size().y()));
    Vec3 beyond = new Vec3(margin, Double.POSITIVE_INFINITY, margin);
    area = new Bounds(wanted.min().minus(beyond), wanted.max().plus(beyond));
    List<Model> terrain = scenery.stream().filter(Setting::hasRelief).toList();
    terrain.forEach(model -> faces.add(Surfaces.GROUND, model));
    if (terrain.isEmpty()) {
      addLevelGround(faces);
    }
    surfaces = faces.build();
    clearance = Math.max(LEAST_CLEARANCE, FLOAT_ERROR * site.size().length());
  }

  private static IllegalArgumentException nothing() {
    return new IllegalArgumentException("there is no face to analyse");
  }

  private static boolean hasRelief(Model scenery) {
    return scenery.initialShape().geometry().bounds().size().y() > 0;
  }

  /** The top of a lot, or the foot of a shape that has walls of its own. */
  private static double levelOf(InitialShape shape) {
    Mesh mesh = shape.geometry();
    boolean hasWalls = mesh.faces().stream().anyMatch(it -> Math.abs(mesh.normal(it).y()) < 0.5);
    return hasWalls ? mesh.bounds().min().y() : mesh.bounds().max().y();
  }

  private void addLevelGround(Surfaces.Builder faces) {
    Vec3 size = area.size();
    double side = SQUARE * Math.ceil(Math.sqrt(size.x() * size.z() / MOST_SQUARES) / SQUARE);
    int columns = (int) Math.ceil(size.x() / side);
    int rows = (int) Math.ceil(size.z() / side);
    for (int square = 0; square < columns * rows; square++) {
      int row = square / columns;
      double west = area.min().x() + side * (square % columns);
      double north = area.min().z() + side * row;
      double east = Math.min(west + side, area.max().x());
      double south = Math.min(north + side, area.max().z());
      faces.add(
          Surfaces.GROUND,
          Mesh.polygon(
              List.of(
                  new Vec3(west, -DROP, south),
                  new Vec3(east, -DROP, south),
                  new Vec3(east, -DROP, north),
                  new Vec3(west, -DROP, north))));
    }
  }

  public Surfaces surfaces() {
    return surfaces;
  }

  /**
   * From where rays are to start for a point on one side of a cell: just off it, so that they meet
   * neither it nor its twin. Empty for the ground's underside, and for ground that a shape lies on.
   */
  public Optional<Vec3> standpoint(Cell cell, Vec3 point, Vec3 side, Tracer tracer) {
    Vec3 off = point.plus(side.times(clearance));
    if (cell.owner() != Surfaces.GROUND) {
      return Optional.of(off);
    }
    // From its own depth, a low sun would shine in under the houses.
    return side.y() > 0 && tracer.obstacle(off, Vec3.UNIT_Y, KERB, Tracer.NONE) == Tracer.NONE
        ? Optional.of(off.plus(Vec3.UNIT_Y.times(DROP)))
        : Optional.empty();
  }

  /** Whether a cell of a model lies at the height of its ground, and not on a building. */
  public boolean isLow(Cell cell) {
    Vec3 world = cell.middle().plus(surfaces.origin());
    double level =
        models
            .get(cell.owner())
            .initialShape()
            .ground()
            .map(terrain -> terrain.heightAt(world))
            .filter(Double::isFinite)
            .orElse(levels[cell.owner()]);
    return world.y() < level + KERB;
  }

  /** Whether a cell belongs to a street, a crossing or a sidewalk of a district. */
  public boolean isOfStreet(Cell cell) {
    return cell.owner() != Surfaces.GROUND
        && SceneShape.isStreet(models.get(cell.owner()).initialShape());
  }

  /** A model is measured whole if it reaches into the area, and the ground face by face. */
  boolean measures(int owner, Bounds face) {
    return BoxTree.meet(owner == Surfaces.GROUND ? face : boxes.get(owner).orElseThrow(), area, 0);
  }

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  public void checkIn() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
