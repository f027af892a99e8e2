package org.cga.render.scene;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.cga.runtime.geometry.Vec3;

/** A growing array of 32-bit words, as the graphics card takes them. */
final class WordBuffer {
  private int[] words = new int[64];
  private int size;

  /** The words of all parts; the very array, if there is one. */
  static int[] join(List<int[]> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    IntBuffer all = IntBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(all::put);
    return all.array();
  }

  int size() {
    return size;
  }

  void add(int word) {
    if (size == words.length) {
      grow();
    }
    words[size++] = word;
  }

  private void grow() {
    words = Arrays.copyOf(words, 2 * size);
  }

  void addFloat(double number) {
    add(Float.floatToRawIntBits((float) number));
  }

  void addFloats(Vec3 vector) {
    addFloat(vector.x());
    addFloat(vector.y());
    addFloat(vector.z());
  }

  /** Two words that hold the components of a unit vector as 16-bit fractions. */
  void addDirection(Vec3 direction) {
    add((fraction(direction.x()) & 0xffff) | (fraction(direction.y()) << 16));
    add(fraction(direction.z()) & 0xffff);
  }

  private static int fraction(double component) {
    return (int) Math.rint(component * Short.MAX_VALUE);
  }

  int[] toArray() {
    return Arrays.copyOf(words, size);
  }
}
