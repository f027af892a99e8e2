package org.cga.preview.internal.drawing;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the mouse does in a drawing. */
enum Tool {
  STREET("Draw Streets", 's'),
  POLYGON("Draw Polygons", 'p'),
  RECTANGLE("Draw Rectangles", 'r'),
  EDIT("Edit Streets and Shapes", 'e');

  private final String title;
  private final char key;

  Tool(String title, char key) {
    this.title = title;
    this.key = key;
  }

  static Optional<Tool> withKey(int key) {
    return Stream.of(values()).filter(tool -> tool.key == key).findFirst();
  }

  String title() {
    return title + " (" + Character.toUpperCase(key) + ")";
  }

  String icon() {
    return "draw-" + name().toLowerCase(Locale.ROOT);
  }
}
