package org.cga.formats.internal.collada;

import java.util.List;
import java.util.StringTokenizer;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.xml.XmlElement;

/** How much a node stands for. Instances multiply, so this is known before anything is placed. */
record SceneSize(long nodes, long vertices, long corners) {
  static final SceneSize NODE = new SceneSize(1, 0, 0);

  SceneSize plus(SceneSize other) {
    return new SceneSize(nodes + other.nodes, vertices + other.vertices, corners + other.corners);
  }

  /** From the numbers of words alone. */
  static SceneSize ofGeometry(ColladaSource source, XmlElement geometry) throws FormatException {
    long vertices = 0;
    long corners = 0;
    for (XmlElement list : geometry.child("mesh").map(XmlElement::children).orElse(List.of())) {
      double width = 1;
      for (XmlElement input : list.children("input")) {
        width = Math.max(width, 1 + source.attribute(input, "offset", 0));
        if (input.attribute("semantic").equals("POSITION")) {
          vertices =
              source
                      .find("source", input.attribute("source"))
                      .flatMap(it -> it.child("float_array"))
                      .map(SceneSize::words)
                      .orElse(0L)
                  / 3;
        }
      }
      if (GeometryReader.FACE_LISTS.contains(list.name())) {
        corners +=
            (long) ((double) list.children("p").stream().mapToLong(SceneSize::words).sum() / width);
      }
    }
    return new SceneSize(0, vertices, corners);
  }

  private static long words(XmlElement element) {
    return new StringTokenizer(element.text()).countTokens();
  }
}
