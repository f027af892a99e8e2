package org.cga.scene.district;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.city.district.Marks;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingChanges;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.network.CentreLine;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.Georeference;
import org.locationtech.jts.geom.Geometry;

/** The streets of a district before any edit, and the ground that they lie on. Thread-safe. */
public final class StreetSource {
  private final List<CentreLine> lines;
  private final DrawingMap.Extras extras;
  private final Geometry obstacles;
  private final Optional<Georeference> place;
  private Optional<Drawing> drawing = Optional.empty();

  StreetSource(List<CentreLine> lines, Geometry obstacles, Optional<Georeference> place) {
    this(lines, DrawingMap.Extras.NONE, obstacles, place);
  }

  StreetSource(
      List<CentreLine> lines,
      DrawingMap.Extras extras,
      Geometry obstacles,
      Optional<Georeference> place) {
    this.extras = extras;
    this.lines = lines;
    this.obstacles = obstacles;
    this.place = place;
  }

  public List<CentreLine> lines() {
    return lines;
  }

  Map<String, DrawnShape> shapes() {
    return extras.shapes();
  }

  /** Those of a map that a drawing was written to. */
  public Marks marks() {
    return extras.marks();
  }

  public Geometry obstacles() {
    return obstacles;
  }

  public Optional<Georeference> place() {
    return place;
  }

  /** The name of the coordinate system that it is built in. */
  public Optional<String> system() {
    return place.flatMap(MapTransform::nameOfMap);
  }

  /** It is made when it is first asked for, since most districts are never edited. */
  public synchronized Drawing drawing() {
    drawing = drawing.or(() -> Optional.of(Drawing.of(lines).withShapes(shapes())));
    return drawing.orElseThrow();
  }

  /**
   * The streets and shapes after some edits.
   *
   * @throws DrawingException if they make no sense
   */
  public Drawing drawingWith(DistrictEdits edits) {
    return edits.changes().equals(DrawingChanges.NONE)
        ? drawing()
        : edits.changes().applyTo(drawing());
  }
}
