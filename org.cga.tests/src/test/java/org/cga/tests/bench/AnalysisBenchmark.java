package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.cga.city.centrality.Centralities;
import org.cga.city.network.CentreLine;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.Findings;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Sampling;
import org.cga.scene.analysis.SunHours;
import org.cga.scene.analysis.Visibility;
import org.cga.scene.document.SceneFile;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The analyses of a scene that is derived already. */
@State(Scope.Benchmark)
public class AnalysisBenchmark {
  private static final SunDay EQUINOX =
      new SunDay(new Place(60.17, 24.94, 0), LocalDate.of(2025, 3, 20), Clock.SOLAR);

  @Param("examples/town/town.scene.json")
  public String scene;

  private Plan plan;
  private List<CentreLine> lines;

  @Setup
  public void open() throws IOException {
    plan = Plan.of(new ShownScene().resultOf(SceneFile.read(Path.of(scene))));
    lines =
        plan
            .streets()
            .centralities(plan.models().get(0).initialShape().georeference(), done -> {})
            .streets()
            .stream()
            .flatMap(it -> it.street().parts().stream())
            .toList();
  }

  @Benchmark
  public Findings sunHours() {
    return new SunHours(EQUINOX, 0, SunDay.MINUTES, SunHours.USUALLY_ENOUGH, Sampling.USUAL)
        .of(plan, SceneMonitor.NONE);
  }

  /** From the top of the first shape. */
  @Benchmark
  public Findings view() {
    Vec3 middle = plan.models().get(0).initialShape().geometry().bounds().center();
    return new Visibility(middle.with(Axis.Y, Visibility.EYE_HEIGHT), true, Sampling.USUAL)
        .of(plan, SceneMonitor.NONE);
  }

  @Benchmark
  public Centralities streets() {
    return Centralities.of(lines, done -> {});
  }
}
