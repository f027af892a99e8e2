package org.cga.scene.document;

/** Names a shape of a scene: the name of its layer, and the id that it has there. */
public record ShapeKey(String layer, String id) {
  @Override
  public String toString() {
    return layer + ": " + id;
  }
}
