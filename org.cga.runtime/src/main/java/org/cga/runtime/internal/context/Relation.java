package org.cga.runtime.internal.context;

import org.cga.runtime.geometry.contact.Contact;
import org.cga.runtime.geometry.contact.PreparedMesh;

/** What an occlusion query asks about a shape and a solid. */
public enum Relation {
  INSIDE,
  OVERLAPS,
  TOUCHES;

  boolean holds(PreparedMesh shape, PreparedMesh solid) {
    return switch (this) {
      case INSIDE -> Contact.isInside(shape, solid);
      case OVERLAPS -> Contact.overlaps(shape, solid);
      case TOUCHES -> Contact.touches(shape, solid);
    };
  }
}
