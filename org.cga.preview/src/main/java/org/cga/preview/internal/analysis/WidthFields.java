package org.cga.preview.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.scene.Draft;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.StreetAnalysis;
import org.cga.scene.document.Layer;
import org.cga.scene.live.SceneResult;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * Sets the widths of a district's streets by the measure that is shown, as one edit of the scene.
 */
final class WidthFields {
  private final LiveAnalysis analysis;
  private final PreviewInput input;
  private final Picker<String> districts;
  private final EntryText leastField;
  private final EntryText greatestField;
  private final Button set;
  private String district = "";
  private double least = 6.5;
  private double greatest = 16.25;

  /** It adds four controls to the parent. */
  WidthFields(Composite parent, LiveAnalysis analysis, PreviewInput input) {
    this.analysis = analysis;
    this.input = input;
    districts = new Picker<>(Fields.holder(parent, "District", 110), name -> district = name);
    leastField =
        Fields.text(
            parent,
            "Width from",
            40,
            "In metres, for the least central streets",
            text -> take(Fields.number(text), greatest));
    greatestField =
        Fields.text(
            parent,
            "to",
            40,
            "In metres, for the most central streets",
            text -> take(least, Fields.number(text)));
    set = new Button(parent, SWT.PUSH);
    set.setText("Set Widths");
    set.addListener(SWT.Selection, event -> Fields.accepts(this::setWidthsOf, district));
  }

  private void take(double newLeast, double newGreatest) {
    least = newLeast;
    greatest = newGreatest;
    update();
  }

  /** That whose findings are shown. */
  private Optional<SceneResult> analysed() {
    return analysis.run().stream()
        .flatMap(run -> run.answers().stream())
        .map(AnalysisRun.Answer::result)
        .findFirst();
  }

  void update() {
    Optional<SceneResult> result = analysed().filter(any -> input.scene().isPresent());
    List<String> names =
        result.stream()
            .flatMap(it -> it.scene().layersIn(it.scenario()).stream())
            .map(Layer::name)
            .filter(name -> result.orElseThrow().draftOf(name).isPresent())
            .toList();
    if (result.isPresent()) {
      Map<String, String> labels = new LinkedHashMap<>();
      names.forEach(name -> labels.put(name, name));
      district = names.contains(district) ? district : names.stream().findFirst().orElse("");
      districts.show(labels, district);
    }
    leastField.show(Labels.number(least));
    greatestField.show(Labels.number(greatest));
    set.setEnabled(!names.isEmpty() && input.scene().filter(OpenScene::isEditable).isPresent());
  }

  private void setWidthsOf(String layer) {
    SceneResult result = analysed().orElseThrow();
    OpenScene scene = input.scene().orElseThrow();
    Draft draft = result.draftOf(layer).orElseThrow();
    if (!draft.isOf(scene.document())) {
      throw new IllegalArgumentException("the streets have changed; wait for their analysis");
    }
    Draft widened =
        new StreetAnalysis(analysis.choice().topic().orElseThrow())
            .widened(draft, Plan.of(result), least, greatest);
    scene.edit("Set Widths", widened::applyTo);
  }
}
