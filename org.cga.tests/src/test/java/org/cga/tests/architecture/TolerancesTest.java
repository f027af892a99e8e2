package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The runtime takes its tolerances from one class, where each has its reason. */
class TolerancesTest {
  private static final double SMALL = 0.01;

  /** The small numbers that steer one algorithm, and so stand in it. */
  private static final List<String> OF_ONE_ALGORITHM =
      List.of(
          "AreaSearch.PRECISION",
          "Booleans.SNAP_DISTANCES",
          "Convexifier.TOLERANCE",
          "EdgeCollapser.LENGTH_WEIGHT",
          "FaceField.ON_OUTLINE",
          "FlatFace.START_WEIGHT",
          "InnerRectangle.WIDTH_SHARE",
          "Joint.LEAST_GROWTH",
          "LargestRectangle.LEAST_GAIN",
          "Linework.ATTEMPTS",
          "NumberText.LEAST_PLAIN",
          "Panel.PARALLEL_COSINE",
          "PanelMesher.SAME_CORNER",
          "PlaceSeeds.CELL_IN_DEGREES",
          "OccluderSet.SAME_RANK",
          "SourceBodies.SAME_CLAIM",
          "StraightSkeleton.ATTEMPTS",
          "StraightSkeleton.LEAST_TOLERANCE",
          "Triangulator.RELATIVE_TOLERANCE");

  /** Comments and strings, which are passed over; a documented constant; a decimal number. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\*/\\s*[a-z ]*static final [\\w<>\\[\\]]+ (?<constant>[A-Z_]+) =|(?<end>;)"
              + "|/\\*(?s:.*?)(?=\\*/)|//.*|'(?:\\\\.|[^'])'|\"(?:\\\\.|[^\"\\\\])*+\""
              + "|(?<![\\w.])(?<number>\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)");

  @Test
  void everyOtherSmallNumberIsANamedAndExplainedPartOfOneAlgorithm() throws IOException {
    List<String> holders = new ArrayList<>();
    for (Source source : Source.ALL) {
      if (source.module().equals("org.cga.runtime")) {
        String name = source.type().substring(source.packageName().length() + 1);
        smallNumbersIn(source.text()).forEach(holder -> holders.add(name + "." + holder));
      }
    }

    assertThat(holders).contains("Tolerances.SNAP");
    assertThat(holders.stream().filter(it -> !it.matches("Tolerances\\.[A-Z_]+")).distinct())
        .containsExactlyInAnyOrderElementsOf(OF_ONE_ALGORITHM);
  }

  @Test
  void aNumberIsBareUnlessItsConstantIsExplained() {
    String text =
        """
        /** Not 1e-3. */
        private static final double EXPLAINED = 1 + 1e-9;
        private static final double SILENT = 0.0001;
        boolean near(double gap) { return gap < 2E-7 || gap > 0.5 || is("1e-5", '"'); } // 1e-4
        """;

    assertThat(smallNumbersIn(text)).containsExactly("EXPLAINED", "0.0001", "2E-7");
  }

  /** For each small number, the documented constant that holds it, or else the number itself. */
  private static List<String> smallNumbersIn(String text) {
    List<String> found = new ArrayList<>();
    String constant = null;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String number = token.group("number");
      if (token.group("constant") != null || token.group("end") != null) {
        constant = token.group("constant");
      } else if (number != null && isSmall(Double.parseDouble(number))) {
        found.add(constant == null ? number : constant);
      }
    }
    return found;
  }

  private static boolean isSmall(double number) {
    return number > 0 && number < SMALL;
  }
}
