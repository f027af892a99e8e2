package org.cga.tests;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Occluder;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.extrusion.Extrusion;
import org.cga.runtime.geometry.extrusion.VertexOffsets;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/** Queries between initial shapes, and against what the caller supplies. */
class NeighboursTest {
  private static final Vec3 ON_A_MAP = new Vec3(386_000, 0, -6_673_000);
  private static final Generator GENERATOR = Generator.builder().build();

  private static final Program PARTY_WALLS =
      Programs.compile(
          """
          attr height = 6
          Lot --> extrude(height) comp(f) { left : Wall | right : Wall }
          Wall --> split(y) { 3 : Tile }*
          Tile --> case touches() : print(comp.sel + split.index) else : Window.
          """);

  private static InitialShape house(String name, double x, double height) {
    return Programs.lot(name, ON_A_MAP.plus(new Vec3(x, 0, 0)), 10, 10)
        .attribute("height", Value.of(height))
        .build();
  }

  private static List<InitialShape> terrace() {
    return List.of(house("a", 0, 6), house("b", 10, 9), house("c", 20, 3), house("d", 30.5, 6));
  }

  @Test
  void partyWallsAreFoundInAnyOrderAndOnAnyThreads() {
    List<InitialShape> shapes = new ArrayList<>(terrace());
    for (int threads = 1; threads <= 4; threads++) {
      Collections.shuffle(shapes, new Random(threads));
      assertThat(
              Programs.printed(Generator.builder().threads(threads).build(), PARTY_WALLS, shapes))
          .containsOnly(
              entry("a", List.of("right0", "right1")),
              entry("b", List.of("left0", "left1", "right0")),
              entry("c", List.of("left0")),
              entry("d", List.of()));
    }
  }

  @Test
  void oneShapeAloneGetsTheAnswersThatItGetsAmongAll() {
    List<String> printed = new ArrayList<>();
    GENERATOR.generateOne(
        terrace().stream().map(house -> new Assignment(PARTY_WALLS, house)).toList(),
        1,
        model -> model.printed().forEach(it -> printed.add(it.text())));
    assertThat(printed).containsExactly("left0", "left1", "right0");
  }

  @Test
  void shapesOfDifferentProgramsSeeEachOther() {
    Program shed = Programs.compile("Lot --> extrude(3) label(\"shed\")");
    Program asking =
        Programs.compile(
            """
            Lot --> print(contextCount(inter, "shed")) print(minimumDistance(inter, "shed"))
              extrude(9) comp(f) { left : Wall | right : Wall }
            Wall --> split(y) { 3 : Tile }*
            Tile --> case touches() : print(comp.sel + split.index) else : Window.
            """);
    // The shed asks nothing and comes first. By its own rules the neighbour would be 9 m high.
    List<Assignment> shapes =
        List.of(
            new Assignment(shed, house("a", 0, 0)),
            new Assignment(asking, house("b", 10, 0)),
            new Assignment(shed, house("c", 25, 0)));
    for (int threads = 1; threads <= 3; threads++) {
      List<String> printed = new ArrayList<>();
      Generator.builder()
          .threads(threads)
          .build()
          .generate(
              List.of(shed, asking),
              shapes::iterator,
              model -> model.printed().forEach(line -> printed.add(line.text())));
      assertThat(printed).containsExactly("2", "0", "left0");
    }
  }

  @Test
  void aProgramThatWasNotAnnouncedIsRefused() {
    List<Assignment> shapes = List.of(new Assignment(PARTY_WALLS, house("a", 0, 3)));
    assertThatThrownBy(() -> GENERATOR.generate(List.of(), shapes::iterator, model -> {}))
        .hasMessage("the program of 'a' is not among those given");
  }

  @Test
  void shapesThatCanBeReadOnlyOnceStillSeeEachOther() {
    Iterator<InitialShape> once = terrace().iterator();
    assertThat(Programs.printed(GENERATOR, PARTY_WALLS, () -> once))
        .containsEntry("c", List.of("left0"));
  }

  @Test
  void shapesStreamThroughRulesThatAskOnlyAboutTheirOwnTree() {
    AtomicInteger read = new AtomicInteger();
    Iterable<InitialShape> shapes =
        Stream.generate(() -> house("a", read.getAndIncrement(), 3)).limit(100)::iterator;
    List<Integer> readAtModel = new ArrayList<>();
    Generator.builder()
        .threads(1)
        .build()
        .generate(
            Programs.compile("Lot --> print(touches(intra))"),
            shapes,
            model -> readAtModel.add(read.get()));
    assertThat(readAtModel.get(0)).isLessThan(20);
  }

  @Test
  void occlusionReachesAsFarAsTheNeighbourDistance() {
    Program program =
        Programs.compile("Lot --> extrude(3) [ t(-10, 0, 0) Mass. ] print(overlaps(inter))");
    List<InitialShape> shapes = List.of(house("a", 0, 3), house("b", 15, 3));
    assertThat(Programs.printed(GENERATOR, program, shapes)).containsEntry("a", List.of("false"));
    assertThat(Programs.printed(Generator.builder().neighbourDistance(5).build(), program, shapes))
        .containsEntry("a", List.of("true"));
  }

  @Test
  void neighboursAreSeenAsIfTheyHadFoundNothing() {
    Program program =
        Programs.compile(
            """
            Lot --> extrude(3) s(12, '1, '1) Test
            Test --> case overlaps(inter) : print("gives way") NIL else : Mass.
            """);
    assertThat(Programs.printed(GENERATOR, program, List.of(house("a", 0, 3), house("b", 10, 3))))
        .containsOnly(entry("a", List.of("gives way")), entry("b", List.of("gives way")));
  }

  @Test
  void contextQueriesSeeAllOtherShapes() {
    Program program =
        Programs.compile(
            """
            attr height = 1
            Lot --> extrude(height) label("mass")
              print(contextCount(inter, "mass")) print(contextCount(all, "mass"))
              print(contextCompare(inter, "mass", world.highest)) print(minimumDistance(inter, "mass"))
            """);
    assertThat(
            Programs.printed(
                GENERATOR,
                program,
                List.of(house("a", 0, 6), house("b", 110, 9), house("c", 500, 3))))
        .containsOnly(
            entry("a", List.of("2", "3", "1", "100")),
            entry("b", List.of("2", "3", "0", "100")),
            entry("c", List.of("2", "3", "2", "380")));
  }

  @Test
  void theCallerCanSupplyOccluders() {
    Mesh plan = house("old", 10, 0).geometry();
    Occluder old = new Occluder(Extrusion.of(plan, VertexOffsets.by(new Vec3(0, 3, 0))), "old");
    Generator generator = Generator.builder().occluders(List.of(old)).build();
    List<InitialShape> shapes = List.of(house("a", 0, 6));
    assertThat(Programs.printed(generator, PARTY_WALLS, shapes))
        .containsEntry("a", List.of("right0"));
    assertThat(
            Programs.printed(
                generator, Programs.compile("Lot --> print(contextCount(inter, \"old\"))"), shapes))
        .containsEntry("a", List.of("1"));
    assertThatThrownBy(() -> new Occluder(plan, "")).hasMessageContaining("must be closed");
  }
}
