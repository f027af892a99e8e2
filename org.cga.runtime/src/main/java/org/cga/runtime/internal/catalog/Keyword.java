package org.cga.runtime.internal.catalog;

/** A selector whose spelling in CGA is not just its constant's name in camel case. */
public interface Keyword {
  String keyword();
}
