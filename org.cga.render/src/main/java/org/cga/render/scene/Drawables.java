package org.cga.render.scene;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;

/** Geometry ready for the graphics card: faces, loose edges and points, and the box round them. */
public record Drawables(List<Draw> draws, Strokes loose, Optional<Bounds> bounds) {}
