package org.cga.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.cga.render.view.Display;
import org.cga.render.view.Sun;
import org.junit.jupiter.api.Test;

class SunTest {
  @Test
  void eastIsPlusXAndTheNightKeepsItOnTheHorizon() {
    assertThat(new Sun(90, -20).lighting(Display.DEFAULT))
        .isEqualTo(Display.DEFAULT.withSun(90, 0));
    assertThat(Sun.of(Display.DEFAULT.withSun(0, 30))).isEqualTo(new Sun(180, 30));
  }
}
