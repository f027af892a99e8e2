package org.cga.city.district;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;

/** Hands the names and seeds of {@link Mark}s on to the blocks and shapes of a new layout. */
final class Marks {

  private static final Pattern BLOCK = Pattern.compile("Block (\\d{9})");

  private record Claim(String name, int shape, double distance) {}

  private final Map<String, Mark> marks;
  private final BoxIndex<String> names;

  Marks(Map<String, Mark> marks) {
    this.marks = marks;
    names =
        new BoxIndex<>(
            List.copyOf(new TreeSet<>(marks.keySet())),
            name -> Shapes2d.point(marks.get(name).place()));
  }

  static String nameOf(Parcelling block) {
    return "Block " + block.number();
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

  /** The block with the number and the seed of the mark in it that is nearest to its middle. */
  Parcelling onto(Parcelling block) {
    if (marks.isEmpty()) {
      return block;
    }
    Geometry land = block.onMap();
    Vec2 middle = middleOf(land);
    return namesIn(land).stream()
        .filter(BLOCK.asMatchPredicate())
        .min(
            Comparator.<String, Boolean>comparing(name -> !name.equals(nameOf(block)))
                .thenComparingDouble(name -> marks.get(name).place().distanceTo(middle)))
        .map(
            name ->
                new Parcelling(
                    block.land(),
                    block.origin(),
                    Integer.parseInt(name.substring(name.indexOf(' ') + 1)),
                    marks.get(name).seed()))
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
    return onto(
        shapes,
        marks.keySet().stream()
            .filter(it -> !Set.of("Lot", "Block").contains(kindOf(it)))
            .toList());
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
