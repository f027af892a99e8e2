package org.cga.render.internal.gl;

import java.util.List;
import java.util.stream.Stream;
import org.cga.render.scene.Batch;
import org.cga.render.scene.Draw;
import org.cga.render.scene.Strokes;
import org.lwjgl.opengl.GL33C;

/** The arrays that are on the graphics card, and how the shaders' inputs read them. */
public final class Geometry {
  private static final int FIRST_INSTANCE_INPUT = 4;
  private static final int FIRST_UV_INPUT = 10;
  private static final int MOST_MAPS = 8;

  private final GlObjectCache<int[]> buffers = new GlObjectCache<>(GL33C::glDeleteBuffers);
  private final int surfaceInputs = GL33C.glGenVertexArrays();
  private final int strokeInputs = GL33C.glGenVertexArrays();
  private final int noInputs = GL33C.glGenVertexArrays();

  public void keepOnly(List<Draw> draws, List<Strokes> strokes) {
    Stream<int[]> ofDraws =
        draws.stream()
            .flatMap(
                draw ->
                    Stream.of(
                        draw.instances(),
                        draw.batch().vertices(),
                        draw.batch().triangles(),
                        draw.batch().edges()));
    buffers.keepOnly(Stream.concat(ofDraws, strokes.stream().map(Strokes::words)));
  }

  public void drawFaces(Draw draw) {
    drawElements(draw, GL33C.GL_TRIANGLES, draw.batch().triangles());
  }

  public void drawEdges(Draw draw) {
    drawElements(draw, GL33C.GL_LINES, draw.batch().edges());
  }

  private void drawElements(Draw draw, int primitive, int[] indices) {
    GL33C.glBindVertexArray(surfaceInputs);
    int maps = draw.batch().look().maps().size();
    bind(GL33C.GL_ARRAY_BUFFER, draw.batch().vertices());
    Inputs vertex = new Inputs(Batch.WORDS_BEFORE_MAPS + 2 * maps, 0);
    vertex.floats(0, 4).direction(1).color(2).color(3);
    for (int map = 0; map < MOST_MAPS; map += 2) {
      if (map < maps) {
        vertex.floats(FIRST_UV_INPUT + map / 2, 2 * Math.min(2, maps - map));
      } else {
        GL33C.glDisableVertexAttribArray(FIRST_UV_INPUT + map / 2);
      }
    }
    bind(GL33C.GL_ARRAY_BUFFER, draw.instances());
    Inputs instance = new Inputs(Draw.WORDS_PER_INSTANCE, 1);
    for (int column = 0; column < 4; column++) {
      instance.floats(FIRST_INSTANCE_INPUT + column, 3);
    }
    instance.color(FIRST_INSTANCE_INPUT + 4).color(FIRST_INSTANCE_INPUT + 5);
    bind(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices);
    GL33C.glDrawElementsInstanced(
        primitive, indices.length, GL33C.GL_UNSIGNED_INT, 0L, draw.instanceCount());
  }

  public void drawStrokes(Strokes strokes) {
    GL33C.glBindVertexArray(strokeInputs);
    bind(GL33C.GL_ARRAY_BUFFER, strokes.words());
    new Inputs(Strokes.WORDS_PER_STROKE, 1).floats(0, 3).floats(1, 3).color(2).floats(3, 2);
    GL33C.glDrawArraysInstanced(GL33C.GL_TRIANGLE_STRIP, 0, 4, strokes.count());
  }

  /** Draws one triangle, which the vertex shader spreads over the whole target. */
  public void drawScreen() {
    GL33C.glBindVertexArray(noInputs);
    GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
  }

  private void bind(int target, int[] words) {
    GL33C.glBindBuffer(target, buffers.get(words, () -> upload(target, words)));
  }

  private static int upload(int target, int[] words) {
    int buffer = GL33C.glGenBuffers();
    GL33C.glBindBuffer(target, buffer);
    GL33C.glBufferData(target, words, GL33C.GL_STATIC_DRAW);
    return buffer;
  }

  public void delete() {
    keepOnly(List.of(), List.of());
    GL33C.glDeleteVertexArrays(new int[] {surfaceInputs, strokeInputs, noInputs});
  }

  /** Lays inputs one after the other over the records of the bound buffer. */
  private static final class Inputs {
    private final int wordsPerRecord;
    private final int divisor;
    private long wordsUsed;

    Inputs(int wordsPerRecord, int divisor) {
      this.wordsPerRecord = wordsPerRecord;
      this.divisor = divisor;
    }

    Inputs floats(int input, int count) {
      return next(input, count, GL33C.GL_FLOAT, count);
    }

    Inputs direction(int input) {
      return next(input, 4, GL33C.GL_SHORT, 2);
    }

    Inputs color(int input) {
      return next(input, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, 1);
    }

    private Inputs next(int input, int components, int type, int words) {
      GL33C.glEnableVertexAttribArray(input);
      GL33C.glVertexAttribPointer(
          input,
          components,
          type,
          type != GL33C.GL_FLOAT,
          wordsPerRecord * Integer.BYTES,
          wordsUsed * Integer.BYTES);
      GL33C.glVertexAttribDivisor(input, divisor);
      wordsUsed += words;
      return this;
    }
  }
}
