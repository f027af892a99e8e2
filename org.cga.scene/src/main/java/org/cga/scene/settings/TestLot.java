package org.cga.scene.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;

/**
 * Ground to try rules on. Each lot starts at the origin with its first edge along x, and reaches
 * back along minus z.
 */
public enum TestLot implements ShapeChoice {
  /** What is used when none is named: the road for the start rule Street, else the rectangle. */
  AUTOMATIC("Rectangle or street"),
  /** 30 m by 20 m. */
  RECTANGLE("Rectangle"),
  /** 30 m by 24 m, with wings 12 m deep. */
  L_SHAPE("L shape"),
  /** 40 m by 36 m around a hole of 18 m by 14 m. */
  COURTYARD("Courtyard"),
  /** 30 m by 20 m in plan, rising 3 m towards x and 2 m towards the back. */
  SLOPE("Slope"),
  /** A corner lot with a street 12 m wide in front and one 8 m wide at its right. */
  STREET("Street corner"),
  /** No lot, but a street of four lanes between two crossings, with its two sidewalks. */
  ROAD("Street with sidewalks");

  /** Those that are one lot, each of them different. */
  public static final List<TestLot> LOTS = List.of(RECTANGLE, L_SHAPE, COURTYARD, SLOPE, STREET);

  private final String title;

  TestLot(String title) {
    this.title = title;
  }

  /** The name in a list for people. */
  public String title() {
    return title;
  }

  /** The name in a settings file, such as {@code l-shape}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Throws an {@link IllegalArgumentException} with a message for the user if there is none. */
  public static TestLot withKey(String key) {
    for (TestLot lot : values()) {
      if (lot.key().equals(key)) {
        return lot;
      }
    }
    String known = Stream.of(values()).map(TestLot::key).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("there is no lot '" + key + "'; there are " + known);
  }

  /** What it stands for under rules that start with this one. */
  public TestLot forStartRule(Optional<String> rule) {
    if (this != AUTOMATIC) {
      return this;
    }
    return rule.equals(Optional.of("Street")) ? ROAD : RECTANGLE;
  }

  /** The lot, or of the road only the street. */
  public InitialShape shape() {
    return switch (this) {
      case AUTOMATIC -> RECTANGLE.shape();
      case ROAD -> TestRoad.shapes().get(0);
      case RECTANGLE -> InitialShape.rectangle(30, 20).id(key()).build();
      case L_SHAPE -> lot(Mesh.polygon(level(0, 0, 30, 0, 30, 12, 12, 12, 12, 24, 0, 24))).build();
      case COURTYARD -> lot(courtyard()).build();
      case SLOPE -> lot(slope()).build();
      case STREET ->
          lot(Mesh.polygon(level(0, 0, 26, 0, 30, 22, 0, 26)))
              .attribute("streetWidth", FloatArray.of(12, 8, 0, 0))
              .build();
    };
  }

  @Override
  public ShapeSource open(ContentLoader loader, Consumer<String> warnings) {
    return ShapeSource.of(this == ROAD ? TestRoad.shapes() : List.of(shape()));
  }

  private InitialShape.Builder lot(Mesh geometry) {
    return InitialShape.builder(key(), geometry).id(key());
  }

  private static Mesh courtyard() {
    List<Vec3> hole = level(11, 11, 29, 11, 29, 25, 11, 25);
    return Mesh.polygon(level(0, 0, 40, 0, 40, 36, 0, 36), List.of(hole));
  }

  private static Mesh slope() {
    return Mesh.polygon(
        List.of(Vec3.ZERO, new Vec3(30, 3, 0), new Vec3(30, 5, -20), new Vec3(0, 2, -20)));
  }

  /** Points on the ground, each given as how far right and how far back it lies. */
  private static List<Vec3> level(double... rightAndBack) {
    return IntStream.range(0, rightAndBack.length / 2)
        .mapToObj(point -> new Vec3(rightAndBack[2 * point], 0, 0 - rightAndBack[2 * point + 1]))
        .toList();
  }
}
