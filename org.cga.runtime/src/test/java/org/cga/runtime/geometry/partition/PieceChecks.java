package org.cga.runtime.geometry.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.skeleton.Footprints;

/** What must hold for the pieces into which any operation divides a face. */
public final class PieceChecks {
  private PieceChecks() {}

  /** A face on the ground that looks up. */
  public static Mesh lot(List<List<Vec2>> rings) {
    List<List<Vec3>> lifted =
        rings.stream()
            .map(ring -> ring.stream().map(point -> new Vec3(point.x(), 0, -point.y())).toList())
            .toList();
    return Mesh.polygon(lifted.get(0), lifted.subList(1, lifted.size()));
  }

  public static Mesh lot(String wellKnownText) {
    return lot(Footprints.parse(wellKnownText));
  }

  public static FlatFace flat(Mesh lot) {
    return FlatFace.of(lot, lot.faces().get(0));
  }

  public static double area(List<FacePiece> pieces) {
    return pieces.stream().mapToDouble(piece -> piece.polygon().area()).sum();
  }

  /** The pieces have the face's area between them, look up, and none is a sliver. */
  public static void assertFill(Mesh lot, List<FacePiece> pieces) {
    FlatFace face = flat(lot);
    Mesh joined = PieceMesher.meshOf(pieces);
    assertThat(joined.area()).isCloseTo(lot.area(), within(1e-4 * face.size() * face.size()));
    for (Face part : joined.faces()) {
      assertThat(joined.normal(part).y()).isCloseTo(1, within(1e-9));
    }
    for (FacePiece piece : pieces) {
      var polygon = JtsPolygons.toJts(piece.polygon());
      assertThat(polygon.isValid()).as("validity of %s", polygon).isTrue();
      double width = 2 * polygon.getArea() / polygon.getLength();
      assertThat(width).as("width of %s", polygon).isGreaterThan(1e-5 * face.size());
    }
  }
}
