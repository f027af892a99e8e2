package org.cga.city.district;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cga.city.block.Cut;
import org.cga.city.drawing.Deformation;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Sets the {@link Marks} by which the blocks and shapes of a district last through an edit. */
public final class Succession {
  private final Marks old;
  private final Renaming index;
  private final Deformation edit;
  private final Predicate<String> isWanted;
  private final Map<Integer, Marks.OfBlock> blocks;
  private final Map<String, Marks.OfShape> shapes;

  private Succession(Marks old, Deformation edit, Predicate<String> isWanted) {
    this.old = old;
    this.edit = edit;
    this.isWanted = isWanted;
    index = new Renaming(old);
    blocks = new HashMap<>(old.blocks());
    shapes = new HashMap<>(old.shapes());
  }

  /**
   * The marks for the district after an edit: one for each block that it touches and for each of
   * their lots, and elsewhere those that it was laid out with.
   *
   * @param isWanted whether something is chosen for the shape of a name. Only then is a piece of
   *     street marked, or the mark of a lot kept that has merged with another.
   */
  public static Marks marksAfter(
      Deformation edit, DistrictPlan plan, Marks old, Predicate<String> isWanted) {
    Succession succession = new Succession(old, edit, isWanted);
    plan.divided().stream().filter(block -> edit.touches(block.land())).forEach(succession::mark);
    plan.shapes().stream()
        .filter(it -> it.startRule().filter(rule -> !rule.startsWith("Lot")).isPresent())
        .forEach(succession::markPaving);
    return new Marks(succession.blocks, succession.shapes);
  }

  private void mark(DistrictPlan.DividedBlock block) {
    UnaryOperator<Vec2> moved = edit.within(block.land());
    index.numbersIn(block.land()).forEach(blocks::remove);
    for (String name : index.namesIn(block.land())) {
      Marks.OfShape mark = old.shapes().get(name);
      shapes.remove(name);
      if (isWanted.test(name)) {
        put(name, moved.apply(mark.place()), mark.seed());
      }
    }
    blocks.put(
        block.number(),
        new Marks.OfBlock(
            rounded(moved.apply(inside(block.land())), 10),
            block.seed(),
            block.division(),
            block.cuts().stream().map(cut -> following(cut, moved)).toList()));
    block
        .lots()
        .forEach(lot -> put(lot.name(), moved.apply(inside(Renaming.planOf(lot))), lot.seed()));
  }

  private static Cut following(Cut cut, UnaryOperator<Vec2> moved) {
    Vec2 place = moved.apply(cut.place());
    OptionalDouble direction =
        cut.direction().stream()
            .mapToObj(
                degrees -> moved.apply(cut.place().plus(Shapes2d.heading(degrees))).minus(place))
            .mapToDouble(
                way ->
                    Math.floorMod(Math.round(10 * Shapes2d.turn(new Vec2(1, 0), way)), 1800) / 10.0)
            .findFirst();
    return new Cut(rounded(place, 1000), direction);
  }

  private void markPaving(InitialShape shape) {
    if (isWanted.test(shape.name()) || old.shapes().containsKey(shape.name())) {
      Geometry plan = Renaming.planOf(shape);
      if (edit.touches(plan)) {
        put(shape.name(), edit.besideStreet(Renaming.middleOf(plan)), shape.seed());
      }
    }
  }

  private static Vec2 inside(Geometry land) {
    Point middle = land.getCentroid();
    return JtsPolygons.fromJts(
        (land.contains(middle) ? middle : land.getInteriorPoint()).getCoordinate());
  }

  private void put(String name, Vec2 place, int seed) {
    shapes.put(name, new Marks.OfShape(rounded(place, 10), seed));
  }

  /** So that a file stays readable. */
  private static Vec2 rounded(Vec2 place, double stepsPerMetre) {
    return new Vec2(
        Math.round(place.x() * stepsPerMetre) / stepsPerMetre,
        Math.round(place.y() * stepsPerMetre) / stepsPerMetre);
  }
}
