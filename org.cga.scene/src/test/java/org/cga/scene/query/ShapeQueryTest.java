package org.cga.scene.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.InitialShape;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

class ShapeQueryTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final List<InitialShape> SHAPES =
      List.of(
          InitialShape.rectangle(10, 10)
              .attribute("building:levels", Value.of("6"))
              .attribute("use", Value.of("shop"))
              .attribute("height", Value.of("12"))
              .attribute("streetWidth", FloatArray.of(8, 0, 0, 0))
              .build(),
          InitialShape.rectangle(20, 30)
              .attribute("building:levels", Value.of("12"))
              .attribute("use", Value.of("use"))
              .attribute("height", Value.of("tall"))
              .attribute("listed", Value.of(true))
              .build(),
          InitialShape.rectangle(5, 5).attribute("building:levels", Value.of("")).build());

  @Test
  void textThatReadsAsNumbersIsComparedAsNumbers() {
    assertThat(select("building_levels > 7")).containsExactly(1);
    assertThat(select("building_levels == 0")).containsExactly(2);
  }

  @Test
  void valuesOfEachTypeAndTheGeometryCanBeAsked() {
    assertThat(select("use == \"shop\" || listed")).containsExactly(0, 1);
    assertThat(select("use == \"use\"")).containsExactly(1);
    assertThat(select("geometry.area < 101 && use != \"shop\"")).containsExactly(2);
    assertThat(select("size(streetWidth) > 0 // on a street")).containsExactly(0);
  }

  @Test
  void aMistakeIsExplained() {
    assertThatThrownBy(() -> select("storeys > 3")).hasMessageContaining("storeys");
    assertThatThrownBy(() -> select("building_levels + 1")).hasMessageContaining("bool");
    assertThatThrownBy(() -> select("height > 3"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("\"tall\"; write float(height)");
    assertThat(select("float(height) > 3")).containsExactly(0);
  }

  private static int[] select(String condition) {
    return ShapeQuery.select(condition, SHAPES, COMPILER::compile, () -> false).stream().toArray();
  }
}
