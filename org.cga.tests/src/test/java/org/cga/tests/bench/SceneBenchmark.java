package org.cga.tests.bench;

import java.io.IOException;
import org.cga.render.scene.Scene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a new value on one of 1,000 buildings to the scene that the renderer takes. */
public class SceneBenchmark {
  private static final int BUILDINGS = 1000;

  /** Houses that know nothing of each other. */
  @State(Scope.Benchmark)
  public static class Plain {
    private Town town;

    @Setup
    public void open() throws IOException {
      town = new Town(BUILDINGS, Town.HOUSES);
    }
  }

  /** Houses whose walls depend on their neighbours. */
  @State(Scope.Benchmark)
  public static class Asking {
    private Town town;

    @Setup
    public void open() throws IOException {
      town = new Town(BUILDINGS, Town.ASKING_HOUSES);
    }
  }

  @Benchmark
  public Scene newValue(Plain state) {
    return state.town.changeOneHouse();
  }

  @Benchmark
  public Scene newValueAmongNeighbours(Asking state) {
    return state.town.changeOneHouse();
  }

  /** What an edit would take if nothing were kept. */
  @Benchmark
  public Object open() throws IOException {
    return new Town(BUILDINGS, Town.HOUSES);
  }
}
