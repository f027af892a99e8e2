package org.cga.city.centrality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cga.city.drawing.Drawing;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.Level;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.Test;

class CentralitiesTest {
  /** A main street of three pieces, with a side street at each of its junctions; all of 100 m. */
  private static final List<CentreLine> COMB =
      List.of(line(0, 0, 300, 0), line(100, 0, 100, 100), line(200, 0, 200, 100));

  /**
   * Going straight on costs 1 degree and turning 91. From the middle piece that makes 1 + 1 + 91 +
   * 91, from an end 1 + 2 + 91 + 92, and from a side street 91 + 91 + 92 + 182. Of the 20 trips,
   * the 8 between the two halves pass through the middle.
   */
  @Test
  void aCombByHand() {
    Centralities comb = measured(COMB);

    Centrality middle = at(comb, 150, 0);
    Centrality end = at(comb, 50, 0);
    Centrality side = at(comb, 100, 50);
    assertThat(comb.streets()).hasSize(5);
    assertThat(middle.meanTurns()).isCloseTo(184 / 90.0 / 5, within(1e-9));
    assertThat(end.meanTurns()).isCloseTo(186 / 90.0 / 5, within(1e-9));
    assertThat(side.meanTurns()).isCloseTo(456 / 90.0 / 5, within(1e-9));
    assertThat(middle.shareOfTrips()).isCloseTo(8 / 20.0, within(1e-9));
    assertThat(List.of(end.shareOfTrips(), side.shareOfTrips())).containsOnly(0.0);
    // (1/636 - 1/906) / (1/634 - 1/906), since a mean of 1 right angle is 450 degrees in all.
    assertThat(List.of(middle, end, side))
        .extracting(it -> it.score(Measure.INTEGRATION))
        .containsExactly(1.0, 0.99, 0.0);
  }

  /**
   * Both ways round the block turn alike, so each gets half of the 2 x 100 x 100 between the ends.
   */
  @Test
  void equalWaysShareTheirTripsAndLongStreetsCountMore() {
    Centralities block =
        measured(
            List.of(
                line(-100, 0, 0, 0),
                line(0, 0, 0, 50, 100, 50, 100, 0),
                line(0, 0, 0, -50, 100, -50, 100, 0),
                line(100, 0, 200, 0)));

    double allTrips = 600 * 600 - 2 * 100 * 100 - 2 * 200 * 200;
    assertThat(at(block, 50, 50).shareOfTrips()).isCloseTo(100 * 100 / allTrips, within(1e-9));
    assertThat(at(block, 50, -50).shareOfTrips()).isCloseTo(100 * 100 / allTrips, within(1e-9));
  }

  /** From one prong of a fork to the other is a hairpin of 169 degrees, not two turns of 6. */
  @Test
  void noWayTurnsBackWithinAStreet() {
    Centralities fork =
        measured(List.of(line(-100, 0, 0, 0), line(0, 0, 100, 10), line(0, 0, 100, -10)));

    assertThat(at(fork, -50, 0).shareOfTrips()).isZero();
    assertThat(at(fork, 50, 5).meanTurns()).isCloseTo((7 + 170) / 90.0 / 3, within(0.003));
  }

  @Test
  void aBridgeDoesNotMeetWhatItCrosses() {
    CentreLine road = line(-100, 0, 100, 0);
    CentreLine across = line(0, -50, 0, 50);
    CentreLine bridge = new CentreLine(across.points(), across.profile(), new Level(1, List.of()));

    assertThat(measured(List.of(road, across)).streets()).hasSize(4);
    assertThat(measured(List.of(road, bridge)).streets())
        .extracting(Centrality::meanTurns)
        .containsExactly(0.0, 0.0);
  }

  /** A long street is its own only neighbour, and outweighs the comb that it leads to. */
  @Test
  void localIntegrationSeesOnlyTheNeighbourhood() {
    List<CentreLine> lines = new ArrayList<>(COMB);
    lines.add(line(300, 0, 2000, 0));
    lines.add(line(300, 0, 300, 1000));

    Centralities network = measured(lines);

    assertThat(at(network, 1000, 0).score(Measure.INTEGRATION)).isGreaterThan(0.9);
    assertThat(at(network, 150, 0).score(Measure.INTEGRATION)).isGreaterThan(0.9);
    assertThat(at(network, 1000, 0).score(Measure.LOCAL_INTEGRATION)).isEqualTo(1);
    assertThat(at(network, 150, 0).score(Measure.LOCAL_INTEGRATION)).isLessThan(0.1);
  }

  @Test
  void aFragmentChangesNoScoreOfTheNetwork() {
    List<CentreLine> lines = new ArrayList<>(COMB);
    lines.add(line(0, 50, 30, 50));

    Centralities network = measured(lines);

    assertThat(at(network, 15, 50).scores().values()).containsOnly(0.0);
    assertThat(at(network, 100, 50).scores()).isEqualTo(at(measured(COMB), 100, 50).scores());
  }

  @Test
  void howTheLinesAreDrawnDoesNotMatter() {
    Random random = new Random(5);
    List<CentreLine> whole = new ArrayList<>();
    List<CentreLine> pieces = new ArrayList<>();
    for (int count = 0; count < 12; count++) {
      CentreLine line = line(random.doubles(4, 0, 5000).toArray());
      Vec2 cut = line.points().get(0).towards(line.points().get(1), 0.37);
      whole.add(line);
      line.points()
          .forEach(end -> pieces.add(0, new CentreLine(List.of(end, cut), line.profile())));
    }

    Centralities other = measured(pieces);

    List<Centrality> streets = measured(whole).streets();
    assertThat(other.streets().size()).isEqualTo(streets.size());
    for (Centrality street : streets) {
      assertThat(other.nearestTo(List.of(street.street().middle())).scores())
          .isEqualTo(street.scores());
    }
  }

  @Test
  void widthsRiseWithTheScoreInLinesAndInADrawing() {
    Centralities comb = measured(COMB);
    Widths widths = new Widths(Measure.BETWEENNESS, 6, 14);

    for (List<CentreLine> lines :
        List.of(widths.linesOf(comb), widths.applyTo(Drawing.of(COMB), comb).centreLines())) {
      assertThat(lines)
          .hasSize(5)
          .allSatisfy(
              line ->
                  assertThat(line.profile().width())
                      .isEqualTo(line.edges().get(0).middle().x() == 150 ? 14 : 6));
    }
  }

  private static Centralities measured(List<CentreLine> lines) {
    return Centralities.of(lines, done -> {});
  }

  private static Centrality at(Centralities network, double east, double north) {
    return network.nearestTo(List.of(new Vec2(east, north)));
  }

  private static CentreLine line(double... numbers) {
    return new CentreLine(
        IntStream.range(0, numbers.length / 2)
            .mapToObj(point -> new Vec2(numbers[2 * point], numbers[2 * point + 1]))
            .toList(),
        CrossSection.ofWidth(6.5, ""));
  }
}
