package org.cga.preview.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.Analysis;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Sampling;
import org.cga.scene.analysis.StreetAnalysis;
import org.cga.scene.analysis.SunHours;
import org.cga.scene.analysis.Topic;
import org.cga.scene.analysis.Visibility;
import org.cga.scene.sun.SunDay;

/**
 * What the user wants analysed. It holds the settings of all topics, so that none is lost.
 *
 * @param span the first minute of the day that counts, and the one at which that ends
 */
public record AnalysisChoice(
    Optional<Topic> topic,
    SunChoice sun,
    List<Integer> span,
    double enough,
    Optional<Vec3> eye,
    Sampling sampling) {
  static final AnalysisChoice NONE =
      new AnalysisChoice(
          Optional.empty(),
          SunChoice.USUAL,
          List.of(0, SunDay.MINUTES),
          SunHours.USUALLY_ENOUGH,
          Optional.empty(),
          Sampling.USUAL);

  AnalysisChoice about(Optional<Topic> other) {
    return new AnalysisChoice(other, sun, span, enough, eye, sampling);
  }

  public AnalysisChoice with(SunChoice other) {
    return new AnalysisChoice(topic, other, span, enough, eye, sampling);
  }

  AnalysisChoice with(Sampling other) {
    return new AnalysisChoice(topic, sun, span, enough, eye, other);
  }

  AnalysisChoice during(List<Integer> minutes) {
    return new AnalysisChoice(topic, sun, minutes, enough, eye, sampling);
  }

  AnalysisChoice withEnough(double hours) {
    return new AnalysisChoice(topic, sun, span, SunHours.checkedEnough(hours), eye, sampling);
  }

  AnalysisChoice seenFrom(Optional<Vec3> point) {
    return new AnalysisChoice(topic, sun, span, enough, point, sampling);
  }

  boolean is(Topic wanted) {
    return topic.equals(Optional.of(wanted));
  }

  /** Empty without a topic, and for a view without its eye. */
  Optional<Analysis> analysisOf(Plan plan) {
    return topic.flatMap(
        chosen ->
            switch (chosen) {
              case SUN_HOURS ->
                  Optional.of(
                      new SunHours(
                          sun.over(plan.models()), span.get(0), span.get(1), enough, sampling));
              case VIEW -> eye.map(point -> new Visibility(point, false, sampling));
              case INTEGRATION, LOCAL_INTEGRATION, BETWEENNESS ->
                  Optional.of(new StreetAnalysis(chosen));
            });
  }
}
