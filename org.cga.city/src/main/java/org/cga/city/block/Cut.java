package org.cga.city.block;

import java.util.OptionalDouble;
import org.cga.runtime.geometry.Vec2;

/**
 * A straight cut through a block or a piece of it, to be made again when the block has changed.
 *
 * @param place its middle
 * @param direction in degrees from east; empty for one that stands square on the street of a strip
 */
public record Cut(Vec2 place, OptionalDouble direction) {
  public Cut movedBy(Vec2 shift) {
    return new Cut(place.plus(shift), direction);
  }
}
