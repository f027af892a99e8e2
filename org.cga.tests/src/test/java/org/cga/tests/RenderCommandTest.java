package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
  private static final String BLOCK =
      """
      Lot --> extrude(20) comp(f) { front : Front | top : color(0, 0, 1) Roof. | all : Wall. }
      Front --> color(1, 0, 0) Facade.
      """;

  private Cga cga;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  @Test
  void drawsEachViewIntoItsPicture() throws IOException {
    Cga.Result result =
        render(
            BLOCK,
            "--view",
            "front",
            "--view",
            "top",
            "-o",
            cga.path("top.png"),
            "-o",
            cga.path("block.obj"));
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(picture("a.png").getWidth()).isEqualTo(60);
    assertThat(middleOf("a.png").getRed()).isGreaterThan(middleOf("a.png").getBlue() + 150);
    assertThat(middleOf("top.png").getBlue()).isGreaterThan(middleOf("top.png").getRed() + 150);
    assertThat(cga.folder().resolve("block.obj")).exists();
  }

  @Test
  void aHighlightedRuleIsSeenPastTheHiddenRest() throws IOException {
    render(BLOCK, "--view", "back", "--highlight", "Front", "--rest", "hidden");
    assertThat(middleOf("a.png").getRed()).isGreaterThan(middleOf("a.png").getBlue() + 100);
    assertThat(render(BLOCK, "--highlight", "Frnt").err())
        .contains("no shape is named 'Frnt'", "Front");
  }

  @Test
  void wrongFlagsAndFailedRulesLeaveAnOlderPicture() throws IOException {
    cga.write("a.png", "older");
    for (String flag :
        List.of(
            "--view=side",
            "--show=fog",
            "--zoom=0",
            "--target=1,2",
            "--elevation=100",
            "--sun=0,-5")) {
      Cga.Result result = render(BLOCK, flag);
      assertThat(result.status()).as(flag).isEqualTo(2);
      assertThat(result.err()).contains(flag.substring(0, flag.indexOf('=')));
    }
    assertThat(render("Lot --> Lot", "--max-depth", "5").status()).isEqualTo(1);
    assertThat(cga.folder().resolve("a.png")).hasContent("older");
  }

  private Cga.Result render(String rules, String... flags) throws IOException {
    Stream<String> always =
        Stream.of(
            "render",
            cga.write("main.cga", rules),
            "--size",
            "60x40",
            "--quality",
            "draft",
            "-o",
            cga.path("a.png"));
    return cga.run(Stream.concat(always, Stream.of(flags)).toArray(String[]::new));
  }

  private BufferedImage picture(String name) throws IOException {
    return ImageIO.read(cga.folder().resolve(name).toFile());
  }

  private Color middleOf(String name) throws IOException {
    return new Color(picture(name).getRGB(30, 20));
  }
}
