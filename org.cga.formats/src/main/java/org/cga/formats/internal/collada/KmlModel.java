package org.cga.formats.internal.collada;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.read.Statements;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;

/** A {@code <Model>} of KML, which places a COLLADA document on earth. */
record KmlModel(Resource file, XmlElement element) {
  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  String link() {
    return text(element, "Link", "href");
  }

  /** The paths of images in the archive, by those that the document gives. */
  Map<String, String> aliases() {
    Map<String, String> aliases = new HashMap<>();
    for (XmlElement alias :
        element.child("ResourceMap").map(XmlElement::children).orElse(List.of())) {
      aliases.put(Uris.toPath(text(alias, "sourceHref")), Uris.toPath(text(alias, "targetHref")));
    }
    return aliases;
  }

  /**
   * With y up and -z north, in metres from where another model stands. Its angles run clockwise.
   */
  Transform placementFrom(KmlModel first) throws FormatException {
    Vec3 scale =
        new Vec3(number("Scale", "x", 1), number("Scale", "z", 1), number("Scale", "y", 1));
    Rotation turn =
        Rotation.about(Axis.Z, number("Orientation", "roll", 0))
            .then(Rotation.about(Axis.X, -number("Orientation", "tilt", 0)))
            .then(Rotation.about(Axis.Y, -number("Orientation", "heading", 0)));
    Vec3 start = first.location();
    Vec3 step = location().minus(start);
    double flattening = 1 - ECCENTRICITY_SQUARED * Angles.sine(start.y()) * Angles.sine(start.y());
    double radius = EQUATOR_RADIUS / Math.sqrt(flattening);
    double east =
        Math.toRadians(Math.IEEEremainder(step.x(), 360)) * radius * Angles.cosine(start.y());
    double north = Math.toRadians(step.y()) * radius * (1 - ECCENTRICITY_SQUARED) / flattening;
    return Transform.scaling(scale)
        .then(new Frame(new Vec3(east, step.z(), -north), turn).toTransform());
  }

  private Vec3 location() throws FormatException {
    return new Vec3(
        number("Location", "longitude", 0),
        number("Location", "latitude", 0),
        number("Location", "altitude", 0));
  }

  private double number(String owner, String name, double fallback) throws FormatException {
    String word = text(element, owner, name);
    return word.isEmpty()
        ? fallback
        : Statements.parseNumber(word.replace(',', '.'))
            .orElseThrow(
                () ->
                    new FormatException(
                        file, "<" + name + "> holds '" + word + "', which is no number"));
  }

  private static String text(XmlElement parent, String... path) {
    return parent.child(path).map(XmlElement::text).orElse("");
  }
}
