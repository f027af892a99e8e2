package org.cga.formats.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Corner;

/** The ways in which a run of corners stands for triangles. */
public enum TriangleRun {
  SEPARATE,
  STRIP,
  FAN;

  public List<List<Corner>> triangles(List<Corner> run) {
    List<List<Corner>> triangles = new ArrayList<>();
    for (int last = 2; last < run.size(); last += this == SEPARATE ? 3 : 1) {
      Corner first = run.get(this == FAN ? 0 : last - 2);
      Corner second = run.get(last - 1);
      boolean turned = this == STRIP && last % 2 == 1;
      triangles.add(
          turned ? List.of(second, first, run.get(last)) : List.of(first, second, run.get(last)));
    }
    return triangles;
  }
}
