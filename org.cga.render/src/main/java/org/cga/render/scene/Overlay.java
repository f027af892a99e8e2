package org.cga.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * The colours of an analysis, as {@code 0xRRGGBB}: unlit faces that take the place of a scene's
 * own, lines over it, and their legend. Immutable.
 *
 * @param faces if there are none, the scene keeps its own
 */
public record Overlay(List<Draw> faces, Strokes lines, Legend legend) {
  /** Some lines of text over a row of colours, which are given by their labels, in order. */
  public record Legend(List<String> caption, Map<String, Integer> colours) {}

  /** Collects faces and lines in world coordinates. */
  public static final class Builder {
    private static final int MOST_VERTICES = 1 << 18;
    private static final int OPAQUE = 0xff000000;
    private static final double OPACITY_IF_HIDDEN = 0.4;

    private final List<Draw> faces = new ArrayList<>();
    private final Strokes.Builder lines = new Strokes.Builder();
    private WordBuffer vertices = new WordBuffer();
    private WordBuffer triangles = new WordBuffer();
    private Vec3 origin = Vec3.ZERO;

    /** The polygon must be convex. */
    public void addFace(List<Vec3> polygon, int colour) {
      int first = vertices.size() / Batch.WORDS_BEFORE_MAPS;
      Vec3 start = polygon.get(0);
      origin = first == 0 ? start : origin;
      Vec3 facing = Vec3.ZERO;
      for (int corner = 2; corner < polygon.size(); corner++) {
        facing =
            facing.plus(
                polygon.get(corner - 1).minus(start).cross(polygon.get(corner).minus(start)));
        triangles.add(first);
        triangles.add(first + corner - 1);
        triangles.add(first + corner);
      }
      Vec3 normal = facing.normalized();
      for (Vec3 corner : polygon) {
        vertices.addFloats(corner.minus(origin));
        vertices.addFloat(0);
        vertices.addDirection(normal);
        vertices.add(OPAQUE | colour);
        vertices.add(OPAQUE | colour);
      }
      if (first >= MOST_VERTICES) {
        closeBatch();
      }
    }

    /** The width is in pixels. */
    public void addLine(Vec3 from, Vec3 to, int colour, double width) {
      lines.add(from, to, new Strokes.Pen(OPAQUE | colour, width, OPACITY_IF_HIDDEN));
    }

    private void closeBatch() {
      if (triangles.size() > 0) {
        WordBuffer inPlace = new WordBuffer();
        Draw.addInstance(inPlace, Transform.IDENTITY, Colors.WHITE, Colors.WHITE);
        Batch batch =
            new Batch(ShaderMaterial.UNLIT, vertices.toArray(), triangles.toArray(), new int[0]);
        faces.add(new Draw(batch, origin, inPlace.toArray()));
      }
      vertices = new WordBuffer();
      triangles = new WordBuffer();
    }

    public Overlay build(Legend legend) {
      closeBatch();
      return new Overlay(List.copyOf(faces), lines.build(), legend);
    }
  }

  /** These faces with the edges of others, or else those. */
  Drawables over(Drawables own) {
    if (faces.isEmpty()) {
      return own;
    }
    List<Draw> draws = new ArrayList<>(faces);
    own.draws().stream()
        .filter(draw -> draw.batch().edges().length > 0)
        .forEach(
            draw ->
                draws.add(new Draw(draw.batch().withoutFaces(), draw.origin(), draw.instances())));
    return new Drawables(List.copyOf(draws), own.loose(), own.bounds());
  }
}
