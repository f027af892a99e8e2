package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** A survey may serve as a model, and a model as a survey, only where both would be the same. */
class SurveysTest {
  /** A wing that meets a neighbour is left out, but still counts for the neighbours. */
  private static final String RULES =
      """
      Lot --> label("lot") extrude(6) Body. Maybe
      Maybe --> 70% : Wing else : NIL
      Wing --> t(rand(0, 3), 0, 0) s('1, 3, '0.5) Test
      Test -->
          case overlaps(inter) : print("met") NIL
          case contextCount(inter, "lot") > 2 : Crowded.
          case inside(intra) : Hidden.
          else : Free.
      """;

  @Test
  void aTownIsWhatItsShapesAreOneByOne() {
    Program program = Rules.compile(RULES);
    Random random = new Random(1);
    List<Assignment> town = new ArrayList<>();
    double x = 0;
    for (int lot = 0; lot < 80; lot++) {
      Mesh outline = InitialShape.rectangle(8, 8).build().geometry();
      InitialShape shape =
          InitialShape.builder(
                  "lot" + lot, outline.transformed(Transform.translation(new Vec3(x, 0, 0))))
              .seed(lot)
              .build();
      town.add(new Assignment(program, shape));
      x += 8 + 3 * random.nextDouble();
    }
    Collections.shuffle(town, random);
    Generator.Builder builder =
        Generator.builder().neighbourDistances(new NeighbourDistances(3, 11));
    List<String> alone = new ArrayList<>();
    for (int position = 0; position < town.size(); position++) {
      builder.build().generateOne(town, position, model -> alone.add(describe(model)));
    }
    assertThat(String.join(" ", alone)).contains("met", "Crowded", "Free");

    for (int threads = 1; threads <= 3; threads++) {
      List<String> together = new ArrayList<>();
      builder
          .threads(threads)
          .build()
          .generate(List.of(program), town, model -> together.add(describe(model)));
      assertThat(together).isEqualTo(alone);
    }
  }

  private static String describe(Model model) {
    return model.leaves().stream().map(leaf -> leaf.symbol() + leaf.transform()).toList()
        + " "
        + model.printed().stream().map(Model.Printed::text).toList();
  }
}
