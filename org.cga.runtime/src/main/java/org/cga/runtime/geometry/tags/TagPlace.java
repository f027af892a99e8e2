package org.cga.runtime.geometry.tags;

/** The components on which tags are meant. */
public enum TagPlace {
  ALL,
  FACES,
  EDGES,
  VERTICES;

  boolean includes(TagPlace place) {
    return this == ALL || this == place;
  }
}
