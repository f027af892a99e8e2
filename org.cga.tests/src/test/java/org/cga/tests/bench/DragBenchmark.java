package org.cga.tests.bench;

import java.io.IOException;
import org.cga.render.scene.Scene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a moved crossing in a district of over 500 lots to the scene that the renderer takes. */
public class DragBenchmark {
  /** Straight streets. */
  @State(Scope.Benchmark)
  public static class Grid {
    private DraggedDistrict district;

    @Setup
    public void open() throws IOException {
      district = new DraggedDistrict("grid", 840);
    }
  }

  /** Curving streets. */
  @State(Scope.Benchmark)
  public static class Organic {
    private DraggedDistrict district;

    @Setup
    public void open() throws IOException {
      district = new DraggedDistrict("organic", 990);
    }
  }

  @Benchmark
  public Scene grid(Grid state) {
    return state.district.drag();
  }

  @Benchmark
  public Scene organic(Organic state) {
    return state.district.drag();
  }

  /** What a drag would take if nothing were kept. */
  @Benchmark
  public Scene anew(Grid state) {
    return state.district.anew();
  }
}
