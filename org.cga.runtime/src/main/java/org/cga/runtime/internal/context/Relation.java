package org.cga.runtime.internal.context;

import org.cga.runtime.geometry.contact.Contact;
import org.cga.runtime.geometry.contact.Figure;

/** What an occlusion query asks about a shape and a solid. */
public enum Relation {
  INSIDE,
  OVERLAPS,
  TOUCHES;

  boolean holds(Figure shape, Figure solid) {
    return switch (this) {
      case INSIDE -> Contact.isInside(shape, solid);
      case OVERLAPS -> Contact.overlaps(shape, solid);
      case TOUCHES -> Contact.touches(shape, solid);
    };
  }
}
