package org.cga.runtime.geometry.skeleton;

import java.util.List;
import org.cga.runtime.geometry.Vec2;

/**
 * Where and when vertices are born.
 *
 * @param eventNode the node for it, which may lie up to a few tolerances away
 * @param sweeps the planes that meet there
 */
record Site(Vec2 position, double time, EventNode eventNode, List<SweptPlane> sweeps) {}
