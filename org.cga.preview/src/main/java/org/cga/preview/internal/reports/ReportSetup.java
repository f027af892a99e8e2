package org.cga.preview.internal.reports;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.scene.document.ReportChoices;

/**
 * The grouping, ratios and key numbers. A scene stores its own; a rule file's last for the session.
 */
final class ReportSetup {
  private final PreviewInput input;
  private final Runnable listener;
  private final Map<Path, ReportChoices> ofRuleFiles = new HashMap<>();

  ReportSetup(PreviewInput input, Runnable listener) {
    this.input = input;
    this.listener = listener;
  }

  ReportChoices choices() {
    return input.ruleFile().map(ofRuleFiles::get).orElse(input.document().reports());
  }

  /** In a scene, it can be undone under the label. */
  void change(String label, UnaryOperator<ReportChoices> change) {
    input.ruleFile().ifPresent(file -> ofRuleFiles.put(file, change.apply(choices())));
    input
        .scene()
        .filter(OpenScene::isEditable)
        .ifPresent(
            open -> open.edit(label, scene -> scene.withReports(change.apply(scene.reports()))));
    listener.run();
  }
}
