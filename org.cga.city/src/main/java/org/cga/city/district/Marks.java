package org.cga.city.district;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.city.block.Cut;
import org.cga.runtime.geometry.Vec2;

/**
 * Where the blocks and shapes of a district have gone in edits, so that what is laid out there
 * takes over their names, seeds and cuts. Places are eastings and northings.
 *
 * @param blocks by their numbers
 * @param shapes by their names
 */
public record Marks(Map<Integer, OfBlock> blocks, Map<String, OfShape> shapes) {
  public static final Marks NONE = new Marks(Map.of(), Map.of());

  /**
   * A place in a block, and how that was divided.
   *
   * @param division the {@link LotSettings#codeWith code} of the settings for which its cuts hold
   */
  public record OfBlock(Vec2 place, int seed, int division, List<Cut> cuts) {
    public OfBlock {
      cuts = List.copyOf(cuts);
    }
  }

  /** The middle of a shape. */
  public record OfShape(Vec2 place, int seed) {}

  public Marks {
    blocks = Collections.unmodifiableMap(new TreeMap<>(blocks));
    shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
  }

  /** These, and those of some others that these do not replace. */
  public Marks over(Marks others) {
    Map<Integer, OfBlock> allBlocks = new HashMap<>(others.blocks);
    Map<String, OfShape> allShapes = new HashMap<>(others.shapes);
    allBlocks.putAll(blocks);
    allShapes.putAll(shapes);
    return new Marks(allBlocks, allShapes);
  }

  /** Those that some others lack. */
  public Marks beyond(Marks others) {
    Map<Integer, OfBlock> ownBlocks = new HashMap<>(blocks);
    Map<String, OfShape> ownShapes = new HashMap<>(shapes);
    others.blocks.forEach(ownBlocks::remove);
    others.shapes.forEach(ownShapes::remove);
    return new Marks(ownBlocks, ownShapes);
  }
}
