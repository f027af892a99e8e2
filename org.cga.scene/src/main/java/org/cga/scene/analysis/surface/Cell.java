package org.cga.scene.analysis.surface;

import java.util.List;
import org.cga.runtime.geometry.Vec3;

/**
 * The part of a face within one square of a grid.
 *
 * @param owner the index of its model, or {@link Surfaces#GROUND}
 * @param middle a point on it that stands for all of it
 * @param pieces convex polygons that make it up
 */
public record Cell(int owner, Vec3 middle, Vec3 normal, double area, List<List<Vec3>> pieces) {}
