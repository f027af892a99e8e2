package org.cga.scene.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.Flaw;
import org.cga.scene.document.Layer;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.SceneResult;

/** The shapes of one scenario that a table sums up, in the order of the result. */
public record Selection(SceneResult result, List<DerivedShape> shapes) {
  public static Selection all(SceneResult result) {
    return new Selection(result, result.shapes());
  }

  /** Keys that the result lacks are passed over. */
  public static Selection of(SceneResult result, Set<ShapeKey> keys) {
    return new Selection(
        result, result.shapes().stream().filter(shape -> keys.contains(shape.key())).toList());
  }

  /** What is known to be wrong with the shapes' models, also for lack of a layer under them. */
  public List<Flaw.Finding> flaws() {
    List<String> site =
        result.scene().layers().stream()
            .filter(it -> it.source().liesUnder())
            .map(Layer::name)
            .toList();
    Stream<Flaw.Finding> lackingSite =
        result.problems().stream()
            .filter(it -> it.isError() && site.contains(it.layer()))
            .map(it -> new Flaw.Finding(Flaw.MISSING, it.text()));
    return Stream.concat(lackingSite, shapes.stream().flatMap(it -> it.model().flaws().stream()))
        .toList();
  }

  /** The scenario's name, for the head of a column. */
  public String title() {
    return result.scenario().orElse(ReportTable.BASE);
  }
}
