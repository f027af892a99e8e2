package org.cga.render.scene;

import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;

/** A shape under a pixel, with its model and the point of it there, in world coordinates. */
public record Pick(ShapeNode shape, Model model, Vec3 point) {}
