package org.cga.scene.document;

import org.cga.runtime.geometry.Vec3;

/**
 * A stored camera, which circles a target in world coordinates. Angles are in degrees.
 *
 * @param parallel whether it projects without perspective
 */
public record Viewpoint(
    Vec3 target, double azimuth, double elevation, double distance, boolean parallel) {}
