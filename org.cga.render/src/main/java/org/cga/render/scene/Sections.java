package org.cga.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;

/**
 * Divides what a scene shows so that a change leaves most sections as they were, and so that they
 * stay few, since each costs some draws. A building is divided by the rules that made its shapes,
 * and a city into runs of models.
 */
final class Sections {
  private static final int MOST_SHAPES_DIVIDED_BY_RULE = 32_768;
  private static final int MOST_SECTIONS_BY_RULE = 127;
  private static final int ANCESTORS_THAT_COUNT = 2;
  private static final int SHAPES_IN_A_RUN = 2048;

  /** What finds a section again: the origin of a run's first model, or a number for rules. */
  record Key(Vec3 origin, int number) {}

  private Sections() {}

  static Map<Key, List<Section.Shown>> of(List<Section.Shown> all) {
    long count = all.stream().mapToLong(shown -> shown.shapes().size()).sum();
    if (count > MOST_SHAPES_DIVIDED_BY_RULE) {
      return inRuns(all);
    }
    Map<Key, List<Section.Shown>> sections = byRule(all, Integer.MAX_VALUE);
    return sections.size() <= MOST_SECTIONS_BY_RULE ? sections : byRule(all, MOST_SECTIONS_BY_RULE);
  }

  private static Map<Key, List<Section.Shown>> byRule(List<Section.Shown> all, int most) {
    Map<Key, List<Section.Shown>> sections = new LinkedHashMap<>();
    for (Section.Shown shown : all) {
      Map<Integer, List<ShapeNode>> groups = new LinkedHashMap<>();
      for (ShapeNode node : shown.shapes()) {
        groups
            .computeIfAbsent(Math.floorMod(rulesOf(node), most), unused -> new ArrayList<>())
            .add(node);
      }
      groups.forEach(
          (number, shapes) ->
              sections
                  .computeIfAbsent(new Key(Vec3.ZERO, number), unused -> new ArrayList<>())
                  .add(new Section.Shown(shown.model(), shapes, shown.origin())));
    }
    return sections;
  }

  /** A hash of its symbol and those of its nearest ancestors. */
  private static int rulesOf(ShapeNode node) {
    int hash = node.symbol().hashCode();
    Optional<ShapeNode> ancestor = node.parent();
    for (int step = 0; step < ANCESTORS_THAT_COUNT && ancestor.isPresent(); step++) {
      hash = 31 * hash + ancestor.get().symbol().hashCode();
      ancestor = ancestor.get().parent();
    }
    return hash;
  }

  /**
   * Each model decides by itself whether a run ends with it, so that the ends stay where they are
   * when other models grow, come or go.
   */
  private static Map<Key, List<Section.Shown>> inRuns(List<Section.Shown> all) {
    Map<Key, List<Section.Shown>> sections = new LinkedHashMap<>();
    List<Section.Shown> run = new ArrayList<>();
    long shapes = 0;
    for (Section.Shown shown : all) {
      if (run.isEmpty()) {
        int number = 0;
        while (sections.putIfAbsent(new Key(shown.origin(), number), run) != null) {
          number++;
        }
      }
      run.add(shown);
      shapes += shown.shapes().size();
      int lot = new SplittableRandom(shown.origin().hashCode()).nextInt(SHAPES_IN_A_RUN);
      if (lot < shown.shapes().size() || shapes > 2 * SHAPES_IN_A_RUN) {
        run = new ArrayList<>();
        shapes = 0;
      }
    }
    return sections;
  }
}
