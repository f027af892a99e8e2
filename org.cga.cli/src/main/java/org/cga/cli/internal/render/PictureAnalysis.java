package org.cga.cli.internal.render;

import java.util.Optional;
import java.util.function.Supplier;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.FlagValues;
import org.cga.cli.internal.analyse.AnalysisOptions;
import org.cga.render.scene.Overlay;
import org.cga.render.scene.Scene;
import org.cga.render.view.Display;
import org.cga.render.view.Sun;
import org.cga.scene.analysis.Findings;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Topic;
import org.cga.scene.sun.SunDay;
import org.cga.scene.sun.SunPosition;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that colour a picture by an analysis, and light it by the sun of a moment. */
final class PictureAnalysis {
  @Option(
      names = "--analyse",
      paramLabel = "ANALYSIS",
      description = "Colour by sun-hours, view, integration, local-integration or betweenness.")
  private Optional<String> name = Optional.empty();

  @Mixin private AnalysisOptions options;

  /** Fails for flags that make no sense, before any time is spent. */
  void check(boolean hasSunByAngles) {
    boolean hasMoment = options.minute().isPresent();
    if (hasMoment && hasSunByAngles) {
      throw CommandFailure.wrongUsage("--sun and --time both place the sun; give one of them");
    }
    options.check(topic(), hasMoment && topic().filter(Topic::coloursSurfaces).isEmpty());
  }

  private Optional<Topic> topic() {
    return name.map(word -> FlagValues.word("--analyse", Topic.class, word));
  }

  boolean needsPlan() {
    return name.isPresent() || options.minute().isPresent();
  }

  Scene coloured(Scene scene, Supplier<Plan> plan, Console console) {
    if (topic().isEmpty()) {
      return scene;
    }
    Findings findings = options.findings(topic().get(), plan.get(), console);
    Overlay.Builder overlay = new Overlay.Builder();
    findings.draw(overlay::addFace, overlay::addLine);
    return scene.with(
        overlay.build(new Overlay.Legend(findings.caption(), findings.scale().legend())));
  }

  Display lit(Display display, Supplier<Plan> plan, Console console) {
    if (options.minute().isEmpty()) {
      return display;
    }
    SunDay day = options.dayOver(plan.get().models(), console);
    SunPosition sun = day.positionAt(options.minute().get());
    if (sun.elevation() <= 0) {
      throw CommandFailure.badInput(
          "the sun is not up at " + day.place() + " then; 'cga analyse sun' lists its day");
    }
    return new Sun(sun.gridBearing(day.place()), sun.elevation()).lighting(display);
  }
}
