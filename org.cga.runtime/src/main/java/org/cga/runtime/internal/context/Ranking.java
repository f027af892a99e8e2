package org.cga.runtime.internal.context;

import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.geometry.contact.PreparedMesh;

/** An order of shapes. */
public enum Ranking implements Keyword {
  WORLD_NORTHERNMOST,
  WORLD_SOUTHERNMOST,
  WORLD_EASTERNMOST,
  WORLD_WESTERNMOST,
  WORLD_HIGHEST,
  WORLD_LOWEST,
  AREA_LARGEST,
  AREA_SMALLEST;

  @Override
  public String keyword() {
    return Keyword.dotted(this);
  }

  /** A number that is lower for a shape that comes earlier. */
  double keyOf(PreparedMesh figure) {
    return switch (this) {
      case WORLD_NORTHERNMOST -> figure.bounds().min().z();
      case WORLD_SOUTHERNMOST -> -figure.bounds().max().z();
      case WORLD_EASTERNMOST -> -figure.bounds().max().x();
      case WORLD_WESTERNMOST -> figure.bounds().min().x();
      case WORLD_HIGHEST -> -figure.bounds().max().y();
      case WORLD_LOWEST -> figure.bounds().min().y();
      case AREA_LARGEST -> -figure.mesh().area();
      case AREA_SMALLEST -> figure.mesh().area();
    };
  }
}
