package org.cga.city.district;

import org.cga.runtime.geometry.Vec2;

/**
 * Where the middle of a shape or a block has gone in an edit, so that what is laid out there takes
 * over its name and its seed. Marks are kept by that name; a block's is {@code Block} and its
 * number.
 */
public record Mark(Vec2 place, int seed) {}
