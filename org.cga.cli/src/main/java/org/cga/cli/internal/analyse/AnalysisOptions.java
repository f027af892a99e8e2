package org.cga.cli.internal.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.FlagValues;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.Analysis;
import org.cga.scene.analysis.Findings;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Sampling;
import org.cga.scene.analysis.StreetAnalysis;
import org.cga.scene.analysis.SunHours;
import org.cga.scene.analysis.Topic;
import org.cga.scene.analysis.Visibility;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.sun.SunDay;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of analyses, and of the sun, for {@code analyse} and {@code render}. */
public final class AnalysisOptions {
  private static final List<String> OF_A_DAY = List.of("--date", "--time-zone", "--place");

  @Mixin private SunOptions sun;

  @Option(
      names = "--enough",
      paramLabel = "HOURS",
      description = "The table tells the share of each area with so much sun (default: 2).")
  private Optional<Double> enough = Optional.empty();

  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      description =
          "The point of the view, in world coordinates; X,Z stands 1.6 m above what is there.")
  private Optional<String> eye = Optional.empty();

  @Option(
      names = "--around",
      paramLabel = "LAYER",
      description = "Measure only around the shapes of this layer, and so more finely.")
  private Optional<String> around = Optional.empty();

  @Option(
      names = "--cell",
      paramLabel = "METRES",
      description = "The size of the cells that are measured (default: to suit the area).")
  private Optional<Double> cell = Optional.empty();

  /**
   * Fails for flags that make no sense or would have no effect, before any time is spent.
   *
   * @param takesMoment whether the command has a use for the sun at a time of day
   */
  public void check(Optional<Topic> topic, boolean takesMoment) {
    List<String> useful = new ArrayList<>();
    if (takesMoment) {
      useful.add("--time");
      useful.addAll(OF_A_DAY);
    }
    if (topic.equals(Optional.of(Topic.SUN_HOURS))) {
      useful.addAll(OF_A_DAY);
      useful.addAll(List.of("--hours", "--enough", "--around", "--cell"));
    } else if (topic.equals(Optional.of(Topic.VIEW))) {
      useful.addAll(List.of("--eye", "--around", "--cell"));
      visibility();
    }
    Map<String, Boolean> given = sun.given();
    given.put("--enough", enough.isPresent());
    given.put("--eye", eye.isPresent());
    given.put("--around", around.isPresent());
    given.put("--cell", cell.isPresent());
    given.forEach(
        (flag, isGiven) -> {
          if (isGiven && !useful.contains(flag)) {
            throw CommandFailure.wrongUsage(
                flag
                    + " has no effect "
                    + topic
                        .map(it -> "on " + it)
                        .orElse("without an analysis or --time that it goes with"));
          }
        });
    if (useful.contains("--date")) {
      sun.check();
    }
    enough.ifPresent(hours -> FlagValues.read("--enough", hours, SunHours::checkedEnough));
    sampling();
  }

  /** The minute of {@code --time}. */
  public Optional<Integer> minute() {
    return sun.minute();
  }

  public SunDay dayOver(List<Model> models, Console console) {
    return sun.dayOver(models, console);
  }

  /** Its notes are warnings. */
  public Findings findings(Topic topic, Plan plan, Console console) {
    try {
      Findings findings = analysis(topic, plan, console).of(plan, SceneMonitor.NONE);
      findings.notes().forEach(console::warn);
      return findings;
    } catch (IllegalArgumentException refused) {
      throw CommandFailure.badInput(refused.getMessage());
    }
  }

  private Analysis analysis(Topic topic, Plan plan, Console console) {
    return switch (topic) {
      case SUN_HOURS ->
          new SunHours(
              sun.dayOver(plan.models(), console),
              sun.span().get(0),
              sun.span().get(1),
              enough.orElse(SunHours.USUALLY_ENOUGH),
              sampling());
      case VIEW -> visibility();
      case INTEGRATION, LOCAL_INTEGRATION, BETWEENNESS -> new StreetAnalysis(topic);
    };
  }

  private Visibility visibility() {
    String text =
        eye.orElseThrow(() -> CommandFailure.wrongUsage("a view needs --eye X,Z or --eye X,Y,Z"));
    boolean stands = text.split(",", -1).length == 2;
    double[] numbers = FlagValues.numbers("--eye", stands ? "X,Z" : "X,Y,Z", text);
    return new Visibility(
        new Vec3(
            numbers[0], stands ? Visibility.EYE_HEIGHT : numbers[1], numbers[numbers.length - 1]),
        stands,
        sampling());
  }

  private Sampling sampling() {
    return FlagValues.read(
        "--cell",
        cell.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        size -> new Sampling(around, size));
  }
}
