package org.cga.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;
import org.junit.jupiter.api.Test;

/** Nobody sees the rehearsal's building, so nobody else would notice that it has broken. */
class RehearsalTest {
  @Test
  void derivesAWholeBuildingWithoutProblems() {
    List<Model> models = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Rehearsal.run(
                    ContentLoader.standard(),
                    model -> {
                      models.add(model);
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(models.get(0).diagnostics()).isEmpty();
    assertThat(models.get(0).leaves().stream().map(ShapeNode::symbol))
        .contains("Yard", "Ledge", "Wall", "parts.Sill", "parts.Frame", "Post", "Tile");
  }
}
