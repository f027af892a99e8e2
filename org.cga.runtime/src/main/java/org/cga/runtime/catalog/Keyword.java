package org.cga.runtime.catalog;

import java.util.Locale;

/** A selector whose spelling in CGA is not just its constant's name in camel case. */
public interface Keyword {
  String keyword();

  /** The spelling of {@code WORLD_UP} as {@code world.up}. */
  static String dotted(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
