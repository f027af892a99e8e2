package org.cga.runtime.geometry.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.supervision.Supervisor;

/** Makes the rings of faces from closed walks in a plane. It accepts any, and loses no edge. */
public final class FaceRings {
  private FaceRings() {}

  /**
   * A closed walk taken apart wherever it returns to a vertex. Each item stays with the edge that
   * leaves it. Loops of one or two items, which enclose nothing, are left out.
   */
  public static <T> List<List<T>> simpleLoops(List<T> walk, ToIntFunction<T> vertexOf) {
    List<List<T>> loops = new ArrayList<>(1);
    List<T> path = new ArrayList<>(walk.size());
    Map<Integer, Integer> places = new HashMap<>();
    for (T item : walk) {
      Integer earlier = places.get(vertexOf.applyAsInt(item));
      if (earlier != null) {
        List<T> loop = path.subList(earlier, path.size());
        loop.forEach(passed -> places.remove(vertexOf.applyAsInt(passed)));
        loops.add(new ArrayList<>(loop));
        loop.clear();
      }
      places.put(vertexOf.applyAsInt(item), path.size());
      path.add(item);
    }
    loops.add(path);
    loops.removeIf(loop -> loop.size() < 3);
    return loops;
  }

  /**
   * The loops in groups of an outline and its holes, in the order of the outlines. A loop is a hole
   * of the smallest outline around it that runs the other way, and else an outline.
   */
  public static <T> List<List<List<T>>> nested(List<List<T>> loops, Function<T, Vec3> position) {
    if (loops.size() < 2) {
      return loops.isEmpty() ? List.of() : List.of(loops);
    }
    List<List<Vec2>> rings = flattened(loops, position);
    double[] areas = rings.stream().mapToDouble(Polygon::signedArea).toArray();
    List<Integer> largestFirst =
        IntStream.range(0, loops.size())
            .boxed()
            .sorted(Comparator.comparingDouble(loop -> -Math.abs(areas[loop])))
            .toList();
    Deque<Integer> outlines = new ArrayDeque<>();
    int[] outlineOf = new int[loops.size()];
    for (int loop : largestFirst) {
      Supervisor.checkIn();
      outlineOf[loop] =
          outlines.stream()
              .filter(outline -> areas[outline] * areas[loop] < 0)
              .filter(outline -> Loops.holdsMostOf(rings.get(outline), rings.get(loop)))
              .findFirst()
              .orElse(loop);
      if (outlineOf[loop] == loop) {
        outlines.push(loop);
      }
    }
    Map<Integer, List<List<T>>> groups = new TreeMap<>();
    for (int loop = 0; loop < loops.size(); loop++) {
      List<List<T>> group = groups.computeIfAbsent(outlineOf[loop], outline -> new ArrayList<>());
      group.add(outlineOf[loop] == loop ? 0 : group.size(), loops.get(loop));
    }
    return List.copyOf(groups.values());
  }

  /** The vector along a loop's normal whose length is its area. */
  public static <T> Vec3 areaVector(List<T> loop, Function<T, Vec3> position) {
    Vec3 anchor = position.apply(loop.get(0));
    Vec3 sum = Vec3.ZERO;
    for (int index = 2; index < loop.size(); index++) {
      Vec3 previous = position.apply(loop.get(index - 1)).minus(anchor);
      sum = sum.plus(previous.cross(position.apply(loop.get(index)).minus(anchor)));
    }
    return sum.times(0.5);
  }

  private static <T> List<List<Vec2>> flattened(List<List<T>> loops, Function<T, Vec3> position) {
    Vec3 normal =
        loops.stream()
            .map(loop -> areaVector(loop, position))
            .max(Comparator.comparingDouble(Vec3::length))
            .orElseThrow();
    Vec3 origin = position.apply(loops.get(0).get(0));
    FacePlane plane = new FacePlane(new Frame(origin, Rotation.withZ(normal, Vec3.UNIT_X)));
    return loops.stream()
        .map(loop -> loop.stream().map(position).map(plane::project).toList())
        .toList();
  }
}
