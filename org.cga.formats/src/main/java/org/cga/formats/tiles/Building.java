package org.cga.formats.tiles;

import java.util.List;
import java.util.SortedMap;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;

/**
 * A model on earth, be it a house or a street.
 *
 * @param size the diagonal of its box, in metres
 * @param place the longitude and latitude in whose {@link Globe#frameAt frame} its geometry is
 *     given
 * @param properties numbers and texts that are not empty
 */
record Building(
    double size,
    Vec2 place,
    Region region,
    SortedMap<String, Value> properties,
    List<Batch> body,
    List<Placement> placements) {}
