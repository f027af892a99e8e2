package org.cga.render.internal.pass;

import java.util.List;
import java.util.Optional;
import org.cga.render.scene.Boxes;
import org.cga.render.scene.Drawables;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Strokes;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Bounds;

/** A view, with the geometry that its scene and its highlight stand for. */
public record RenderJob(
    View view, Drawables scene, Drawables highlighted, List<Strokes> markers, double groundLevel) {
  boolean has(Display.Feature feature) {
    return view.display().has(feature);
  }

  boolean isDraft() {
    return view.display().quality() == Display.Quality.DRAFT;
  }

  Highlight.Rest rest() {
    return view.highlight().rest();
  }

  /** What is drawn in its own materials, and casts shadows. */
  Drawables subject() {
    return rest() == Highlight.Rest.SHOWN ? scene : highlighted;
  }

  boolean hasShadows() {
    return has(Display.Feature.SHADOWS)
        && !has(Display.Feature.WIREFRAME)
        && rest() != Highlight.Rest.GHOSTED
        && subject().bounds().isPresent();
  }

  boolean hasOcclusion() {
    return has(Display.Feature.OCCLUSION) && !has(Display.Feature.WIREFRAME) && !isDraft();
  }

  Optional<Bounds> bounds() {
    return Boxes.union(scene.bounds(), view.highlight().selection().extent());
  }
}
