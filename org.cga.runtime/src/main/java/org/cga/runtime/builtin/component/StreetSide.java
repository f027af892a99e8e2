package org.cga.runtime.builtin.component;

import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Selectors;

/** The selectors that go by the side of the lot that a component faces. */
public enum StreetSide implements Keyword {
  FRONT("street.front"),
  BACK("street.back"),
  LEFT("street.left"),
  RIGHT("street.right"),
  SIDE("street.side"),
  /** It has only an old spelling. */
  NOT_FRONT("street.back || street.side");

  public static final Selectors SELECTORS =
      Selectors.of(FRONT, BACK, LEFT, RIGHT, SIDE)
          .withOldSpelling("streetSide", FRONT)
          .withOldSpelling("noStreetSide", NOT_FRONT);

  private final String keyword;

  StreetSide(String keyword) {
    this.keyword = keyword;
  }

  @Override
  public String keyword() {
    return keyword;
  }

  /** Whether this selector takes a side, which is front, back, left or right. */
  boolean includes(StreetSide side) {
    return switch (this) {
      case SIDE -> side == LEFT || side == RIGHT;
      case NOT_FRONT -> side != FRONT;
      default -> side == this;
    };
  }
}
