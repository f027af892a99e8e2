package org.cga.lang.ide.assets;

import java.util.List;

/** A named value, with the facts that detail it. */
public record Fact(String name, String value, List<Fact> details) {
  Fact(String name, String value) {
    this(name, value, List.of());
  }
}
