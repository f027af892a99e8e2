package org.cga.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cga.render.view.Display;
import org.cga.render.view.Sun;
import org.junit.jupiter.api.Test;

class SunTest {
  private static final int MARCH_EQUINOX = 79;
  private static final int JUNE_SOLSTICE = 172;
  private static final int SEPTEMBER_EQUINOX = 266;
  private static final int DECEMBER_SOLSTICE = 355;

  @Test
  void atNoonItStandsTowardsTheEquatorAsHighAsTheSeasonAllows() {
    assertStands(Sun.at(60, JUNE_SOLSTICE, 12), 180, 90 - 60 + 23.44);
    assertStands(Sun.at(60, DECEMBER_SOLSTICE, 12), 180, 90 - 60 - 23.44);
    assertStands(Sun.at(-34, JUNE_SOLSTICE, 12), 0, 90 - 34 - 23.44);
  }

  @Test
  void atTheEquinoxesItRisesInTheEastAndSetsInTheWest() {
    assertStands(Sun.at(48, MARCH_EQUINOX, 6), 90, 0);
    assertStands(Sun.at(-20, SEPTEMBER_EQUINOX, 18), 270, 0);
    assertStands(Sun.at(0, MARCH_EQUINOX, 9), 90, 45);
  }

  @Test
  void eastIsPlusXAndTheNightKeepsItOnTheHorizon() {
    assertThat(new Sun(90, -20).lighting(Display.DEFAULT))
        .isEqualTo(Display.DEFAULT.withSun(90, 0));
    assertThat(Sun.of(Display.DEFAULT.withSun(0, 30))).isEqualTo(new Sun(180, 30));
  }

  private static void assertStands(Sun sun, double bearing, double elevation) {
    assertThat(Math.IEEEremainder(sun.bearing() - bearing, 360)).isCloseTo(0, within(1.0));
    assertThat(sun.elevation()).isCloseTo(elevation, within(1.0));
  }
}
