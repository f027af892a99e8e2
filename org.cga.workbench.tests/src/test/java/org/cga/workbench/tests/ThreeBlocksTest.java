package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.Report;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.live.DerivedShape;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.CountingHand;
import org.cga.workbench.tests.harness.Planner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Models three blocks over a map, and holds the clicks and keys against docs/effort.md. */
class ThreeBlocksTest {
  private static final String FLOOR_AREA = "FloorArea.Total";
  private static final String ESC = String.valueOf(SWT.ESC);

  /** From the middle of one cross street to the next. */
  private static final int BLOCK = 96;

  /** A building of the blocks that are to be modelled. */
  private record House(int west, int south, int east, int north, int floors) {
    int floorArea() {
      return (east - west) * (north - south) * floors;
    }

    Bounds footprint() {
      return new Bounds(new Vec3(west, 0, -north), new Vec3(east, 0, -south));
    }
  }

  private static final List<House> CLOSED_BLOCK =
      List.of(
          new House(8, 11, 36, 25, 6),
          new House(36, 11, 62, 25, 7),
          new House(62, 11, 88, 25, 6),
          new House(8, 25, 22, 52, 5),
          new House(8, 52, 22, 78, 6),
          new House(8, 78, 22, 104, 4),
          new House(74, 25, 88, 52, 5),
          new House(74, 52, 88, 78, 5),
          new House(74, 78, 88, 104, 6),
          new House(8, 104, 36, 118, 5),
          new House(36, 104, 62, 118, 4),
          new House(62, 104, 88, 118, 5),
          new House(22, 42, 54, 52, 3),
          new House(42, 78, 74, 88, 3));
  private static final House OFFICE = new House(116, 11, 172, 67, 7);
  private static final List<House> BEHIND_OFFICE =
      List.of(
          new House(104, 78, 118, 104, 4),
          new House(170, 78, 184, 104, 4),
          new House(104, 104, 130, 118, 5),
          new House(130, 104, 158, 118, 6),
          new House(158, 104, 184, 118, 5));
  private static final List<House> DETACHED =
      IntStream.range(0, 10)
          .mapToObj(
              at ->
                  new House(
                      208 + at / 5 * 54, 17 + at % 5 * 20, 218 + at / 5 * 54, 31 + at % 5 * 20, 2))
          .toList();
  private static final List<House> ALL =
      Stream.of(CLOSED_BLOCK, List.of(OFFICE), BEHIND_OFFICE, DETACHED)
          .flatMap(List::stream)
          .toList();

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private final CountingHand hand = new CountingHand(planner);

  @BeforeEach
  void drawTheStreets() throws Exception {
    planner.copyExamples();
    hand.newScene();
    hand.addLayer("Backdrop", writeMap());
    hand.lookDownOn(144, 63, 0.5);
    hand.type("s16\n");
    hand.click(0, 0, 3 * BLOCK, 0);
    hand.type(ESC + "10\n");
    hand.click(3 * BLOCK, 0, 3 * BLOCK, 126, 0, 126, 0, 0);
    hand.click(BLOCK, 0, BLOCK, 126, 2 * BLOCK, 0, 2 * BLOCK, 126);
    hand.choose("Rule file", "planning.cga  (planning/rules)");
    hand.choose("Level of detail", "1");
  }

  @Test
  void volumesOfTheBlocks() throws Exception {
    hand.type("r");
    draw(OFFICE);
    hand.choose("Level of control", "2");
    hand.choose("upperUse", "office");
    hand.choose("roofType", "flat");
    hand.enter("floors", OFFICE.floors);
    hand.type(ESC);
    List<String> styles = List.of("Stone_Town", "Stone_Town", "Garden_Town");
    for (int block = 0; block < 3; block++) {
      // Beside the model, to clear the selection.
      hand.click(144, -30);
      hand.box(block * BLOCK + 9, 12, (block + 1) * BLOCK - 9, 117);
      hand.choose("Style", styles.get(block));
      hand.enter("totalFloorArea", wantedIn(block));
    }

    for (int block = 0; block < 3; block++) {
      assertThat(builtIn(block))
          .as("block %d", block)
          .isCloseTo(wantedIn(block), withinPercentage(1));
    }
    assertIsDocumented("volumes");
  }

  @Test
  void everyBuilding() throws Exception {
    hand.enter("FAR", 0);
    hand.command("Draw in a New Layer");
    hand.choose("Level of control", "2");
    hand.choose("upperUse", "residential");
    hand.choose("roofType", "gable");
    hand.enter("floors", 2);
    hand.type("r");
    for (House house : ALL) {
      draw(house);
      if (house.floors != 2) {
        hand.enter("floors", house.floors);
      }
      if (house.equals(OFFICE)) {
        hand.choose("upperUse", "office");
        hand.choose("roofType", "flat");
      }
    }

    List<DerivedShape> built =
        author.model().shapes().stream().filter(it -> sum(it, FLOOR_AREA) > 0).toList();
    assertThat(built).hasSameSizeAs(ALL);
    for (House house : ALL) {
      assertThat(built)
          .as(house.toString())
          .filteredOn(it -> liesOn(it, house.footprint()))
          .singleElement()
          .satisfies(
              shape -> {
                assertThat(sum(shape, "Building.Height"))
                    .isCloseTo(3.2 * house.floors, within(1e-6));
                assertThat(
                        shape.model().leaves().stream()
                            .anyMatch(it -> it.symbol().endsWith("Gable")))
                    .isNotEqualTo(house.equals(OFFICE));
              });
    }
    assertIsDocumented("every building");
  }

  private void draw(House house) {
    hand.clickFreely(house.west, house.south, house.east, house.south, house.east, house.north);
  }

  private static boolean liesOn(DerivedShape shape, Bounds wanted) {
    Bounds drawn = shape.shape().source().geometry().bounds();
    return drawn.min().distanceTo(wanted.min()) < 1 && drawn.max().distanceTo(wanted.max()) < 1;
  }

  private static int wantedIn(int block) {
    return ALL.stream().filter(it -> it.west / BLOCK == block).mapToInt(House::floorArea).sum();
  }

  private double builtIn(int block) {
    return author.model().shapes().stream()
        .filter(it -> (int) it.shape().source().geometry().bounds().center().x() / BLOCK == block)
        .mapToDouble(it -> sum(it, FLOOR_AREA))
        .sum();
  }

  private static double sum(DerivedShape shape, String key) {
    return Stream.ofNullable(shape.model().reports().get(key))
        .flatMap(report -> report.numbers().stream())
        .mapToDouble(Report.Statistics::sum)
        .sum();
  }

  private void assertIsDocumented(String task) throws Exception {
    assertThat(Path.of(System.getProperty("cga.tests.root"), "docs/effort.md"))
        .content()
        .contains(
            "| CGA Workbench | %s | %d | %d | %d |"
                .formatted(task, hand.clicks(), hand.keys(), hand.clicks() + hand.keys()));
  }

  /** The footprints, at a metre a pixel. */
  private Path writeMap() throws Exception {
    ImageData picture = new ImageData(3 * BLOCK, 126, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    Arrays.fill(picture.data, (byte) 0xFF);
    for (House house : ALL) {
      for (int north = house.south; north < house.north; north++) {
        int width = house.east - house.west;
        picture.setPixels(house.west, picture.height - 1 - north, width, new int[width], 0);
      }
    }
    ImageLoader file = new ImageLoader();
    file.data = new ImageData[] {picture};
    Path map = author.project().resolve("map.png");
    file.save(map.toString(), SWT.IMAGE_PNG);
    author.write("map.pgw", "1\n0\n0\n-1\n0.5\n125.5\n");
    return map;
  }
}
