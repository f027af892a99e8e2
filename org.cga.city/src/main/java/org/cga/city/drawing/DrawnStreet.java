package org.cga.city.drawing;

import java.util.Map;
import org.cga.runtime.geometry.Vec2;

/** A street from one node of a drawing to another, by their ids. */
public record DrawnStreet(String from, String to, Course course, StreetStyle style) {
  public boolean endsAt(String node) {
    return from.equals(node) || to.equals(node);
  }

  public String otherEnd(String node) {
    return from.equals(node) ? to : from;
  }

  DrawnStreet withCourse(Course newCourse) {
    return new DrawnStreet(from, to, newCourse, style);
  }

  DrawnStreet withStyle(StreetStyle newStyle) {
    return new DrawnStreet(from, to, course, newStyle);
  }

  DrawnStreet withNode(String node, String replacement) {
    return new DrawnStreet(
        from.equals(node) ? replacement : from, to.equals(node) ? replacement : to, course, style);
  }

  Polyline lineAmong(Map<String, Vec2> nodes) {
    return new Polyline(course.between(nodes.get(from), nodes.get(to)));
  }

  /** Its line, if it has a length. */
  Polyline checkedAmong(Map<String, Vec2> nodes) {
    Polyline line = lineAmong(nodes);
    if (!(line.length() >= Places.LEAST_LENGTH)) {
      throw new DrawingException("a street needs a length", nodes.get(from));
    }
    return line;
  }
}
