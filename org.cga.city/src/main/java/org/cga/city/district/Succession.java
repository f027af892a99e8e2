package org.cga.city.district;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cga.city.drawing.Deformation;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Sets the {@link Mark}s by which the blocks and shapes of a district last through an edit. */
public final class Succession {
  private final Map<String, Mark> old;
  private final Marks index;
  private final Deformation edit;
  private final Predicate<String> isWanted;
  private final Map<String, Mark> marks;

  private Succession(Map<String, Mark> old, Deformation edit, Predicate<String> isWanted) {
    this.old = old;
    this.edit = edit;
    this.isWanted = isWanted;
    index = new Marks(old);
    marks = new HashMap<>(old);
  }

  /**
   * The marks for the district after an edit: one for each block that it touches and for each of
   * their lots, and elsewhere those that it was laid out with.
   *
   * @param isWanted whether something is chosen for the shape of a name. Only then is a piece of
   *     street marked, or the mark of a lot kept that has merged with another.
   */
  public static Map<String, Mark> marksAfter(
      Deformation edit, DistrictPlan plan, Map<String, Mark> old, Predicate<String> isWanted) {
    Succession succession = new Succession(old, edit, isWanted);
    Map<Value, List<InitialShape>> lots = new HashMap<>();
    List<InitialShape> paving = new ArrayList<>();
    for (InitialShape shape : plan.shapes()) {
      Value block = shape.attributes().get("block");
      (block == null ? paving : lots.computeIfAbsent(block, it -> new ArrayList<>())).add(shape);
    }
    for (DistrictPlan.DividedBlock block : plan.divided()) {
      if (edit.touches(block.land())) {
        succession.mark(block, lots.getOrDefault(Value.of((double) block.number()), List.of()));
      }
    }
    paving.stream()
        .filter(it -> it.startRule().filter(rule -> !rule.equals("Lot")).isPresent())
        .forEach(succession::markPaving);
    return succession.marks;
  }

  private void mark(DistrictPlan.DividedBlock block, List<InitialShape> lots) {
    UnaryOperator<Vec2> moved = edit.within(block.land());
    for (String name : index.namesIn(block.land())) {
      marks.remove(name);
      if (isWanted.test(name)) {
        put(name, moved.apply(old.get(name).place()), old.get(name).seed());
      }
    }
    put("Block " + block.number(), moved.apply(inside(block.land())), block.seed());
    lots.forEach(lot -> put(lot.name(), moved.apply(inside(Marks.planOf(lot))), lot.seed()));
  }

  private void markPaving(InitialShape shape) {
    if (isWanted.test(shape.name()) || old.containsKey(shape.name())) {
      Geometry plan = Marks.planOf(shape);
      if (edit.touches(plan)) {
        put(shape.name(), edit.besideStreet(Marks.middleOf(plan)), shape.seed());
      }
    }
  }

  private static Vec2 inside(Geometry land) {
    Point middle = land.getCentroid();
    return JtsPolygons.fromJts(
        (land.contains(middle) ? middle : land.getInteriorPoint()).getCoordinate());
  }

  /** To decimetres, so that a file stays readable. */
  private void put(String name, Vec2 place, int seed) {
    marks.put(
        name,
        new Mark(
            new Vec2(Math.round(place.x() * 10) / 10.0, Math.round(place.y() * 10) / 10.0), seed));
  }
}
