package org.cga.scene.live;

import java.util.Optional;
import org.cga.scene.document.Level;

/** Where the value of an attribute on a shape comes from. */
public sealed interface Origin {
  /** For people. */
  String label();

  /** The default in the rule file. */
  record Rules() implements Origin {
    @Override
    public String label() {
      return "rule file";
    }
  }

  /** A value that the scene holds. */
  record Chosen(Level level) implements Origin {
    @Override
    public String label() {
      return level.label();
    }
  }

  /** Another value, multiplied so that the shapes meet the {@code @Target} of this name. */
  record Scaled(String target) implements Origin {
    @Override
    public String label() {
      return "scaled to meet " + target;
    }
  }

  /**
   * A property of the shape.
   *
   * @param givenBy the raster or zone layer that gave it to the shape
   * @param connectedAt empty if it feeds the attribute because it has that name
   */
  record Property(String name, Optional<String> givenBy, Optional<Level> connectedAt)
      implements Origin {
    @Override
    public String label() {
      return "property " + name + givenBy.map(layer -> " from " + layer).orElse("");
    }
  }
}
