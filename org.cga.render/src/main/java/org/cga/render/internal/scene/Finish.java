package org.cga.render.internal.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Vec2;

/**
 * A material as it goes into a batch.
 *
 * @param placements for each map of the look, what moves the texture coordinates onto the image
 */
record Finish(Look look, int color, List<UnaryOperator<Vec2>> placements) {}
