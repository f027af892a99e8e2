package org.cga.city.district;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.city.block.Cut;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;

/** Hands the names, seeds and cuts of {@link Marks} on to the blocks and shapes of a new layout. */
final class Renaming {
  private record Claim(String name, int shape, double distance) {}

  private final Map<Integer, Marks.OfBlock> blocks;
  private final Map<String, Marks.OfShape> marks;
  private final BoxIndex<Integer> numbers;
  private final BoxIndex<String> names;

  Renaming(Marks all) {
    blocks = all.blocks();
    marks = all.shapes();
    numbers =
        new BoxIndex<>(List.copyOf(blocks.keySet()), it -> Shapes2d.point(blocks.get(it).place()));
    names =
        new BoxIndex<>(List.copyOf(marks.keySet()), it -> Shapes2d.point(marks.get(it).place()));
  }

  /** Such as {@code Street}. A lot stays a lot when it gains or loses its street. */
  static String kindOf(String name) {
    return name.startsWith("Lot") ? "Lot" : name.substring(0, Math.max(0, name.indexOf(' ')));
  }

  /** A shape seen from above, in eastings and northings. */
  static Geometry planOf(InitialShape shape) {
    Mesh mesh = shape.geometry();
    return JtsPolygons.FACTORY.buildGeometry(
        mesh.faces().stream().map(face -> Shapes2d.polygon(Shapes2d.planOf(mesh, face))).toList());
  }

  static Vec2 middleOf(Geometry land) {
    return JtsPolygons.fromJts(land.getCentroid().getCoordinate());
  }

  List<String> namesIn(Geometry land) {
    return names.near(land, 0).stream()
        .filter(name -> land.intersects(Shapes2d.point(marks.get(name).place())))
        .toList();
  }

  List<Integer> numbersIn(Geometry land) {
    return numbers.near(land, 0).stream()
        .filter(number -> land.intersects(Shapes2d.point(blocks.get(number).place())))
        .toList();
  }

  /**
   * The block as the mark in it has it that is nearest to its middle.
   *
   * @param division the code of the settings that it is to be divided by
   */
  Parcelling onto(Parcelling block, int division) {
    if (blocks.isEmpty()) {
      return block;
    }
    Geometry land = block.onMap();
    Vec2 middle = middleOf(land);
    return numbersIn(land).stream()
        .min(
            Comparator.<Integer, Boolean>comparing(number -> number != block.number())
                .thenComparingDouble(number -> blocks.get(number).place().distanceTo(middle)))
        .map(
            number -> {
              Marks.OfBlock mark = blocks.get(number);
              List<Cut> cuts = mark.division() == division ? mark.cuts() : List.of();
              return new Parcelling(block.land(), block.origin(), number, mark.seed(), cuts);
            })
        .orElse(block);
  }

  /** Only the marks in a block are for its lots. */
  List<InitialShape> ontoLots(List<InitialShape> lots, Parcelling block) {
    return marks.isEmpty()
        ? lots
        : onto(
            lots, namesIn(block.onMap()).stream().filter(it -> kindOf(it).equals("Lot")).toList());
  }

  List<InitialShape> ontoPaving(List<InitialShape> shapes) {
    return onto(shapes, marks.keySet().stream().filter(it -> !kindOf(it).equals("Lot")).toList());
  }

  /** A shape that has the name of a mark keeps it. The others pair off, the nearest first. */
  private List<InitialShape> onto(List<InitialShape> shapes, List<String> candidates) {
    if (candidates.isEmpty()) {
      return shapes;
    }
    Set<String> free = new HashSet<>(candidates);
    List<Claim> claims = new ArrayList<>();
    for (int index = 0; index < shapes.size(); index++) {
      claims.addAll(claimsOn(shapes.get(index), index, free));
    }
    claims.sort(Comparator.comparingDouble(Claim::distance).thenComparing(Claim::name));
    List<InitialShape> named = new ArrayList<>(shapes);
    Set<Integer> taken = new HashSet<>();
    for (Claim claim : claims) {
      if (free.contains(claim.name) && taken.add(claim.shape)) {
        free.remove(claim.name);
        named.set(
            claim.shape,
            shapes.get(claim.shape).toBuilder()
                .name(claim.name)
                .id(claim.name)
                .attribute("name", Value.of(claim.name))
                .seed(marks.get(claim.name).seed())
                .build());
      }
    }
    return named;
  }

  private List<Claim> claimsOn(InitialShape shape, int index, Set<String> candidates) {
    if (candidates.contains(shape.name())) {
      return List.of(new Claim(shape.name(), index, -1));
    }
    Geometry plan = planOf(shape);
    Vec2 middle = middleOf(plan);
    double size = Math.sqrt(plan.getArea());
    return names.near(plan, size).stream()
        .filter(name -> candidates.contains(name) && kindOf(name).equals(kindOf(shape.name())))
        .map(name -> new Claim(name, index, marks.get(name).place().distanceTo(middle)))
        .filter(claim -> claim.distance < size)
        .toList();
  }
}
