package org.cga.city.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A range of distances along a line, in metres. */
public record LineRange(double from, double to) {
  /** The spans in order, with those joined that overlap or lie less than a gap apart. */
  public static List<LineRange> merged(List<LineRange> spans, double gap) {
    List<LineRange> merged = new ArrayList<>();
    for (LineRange span :
        spans.stream().sorted(Comparator.comparingDouble(LineRange::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && span.from - merged.get(last).to < gap) {
        merged.set(
            last, new LineRange(merged.get(last).from, Math.max(span.to, merged.get(last).to)));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }

  public double length() {
    return to - from;
  }

  public double clamp(double distance) {
    return Math.max(from, Math.min(to, distance));
  }
}
