package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.report.Grouping;
import org.cga.scene.report.ReportTable;
import org.cga.scene.report.Selection;

/**
 * All that the view shows of a model. Any thread may work it out.
 *
 * @param statistics those of the first scenario
 * @param groupings what the shapes can be grouped by
 */
record Sums(ReportTable table, List<ReportRow> statistics, List<String> groupings) {
  /** Of the selected shapes, or of all if none is selected. */
  static Sums of(DerivedModel model, Set<ShapeKey> selected, ReportChoices choices) {
    List<Selection> selections =
        Stream.concat(Stream.of(model), model.compared().stream())
            .map(DerivedModel::result)
            .map(it -> selected.isEmpty() ? Selection.all(it) : Selection.of(it, selected))
            .toList();
    return new Sums(
        ReportTable.of(selections, choices),
        ReportRow.of(selections.get(0).shapes().stream().map(DerivedShape::model).toList()),
        Grouping.choicesFor(model.result()));
  }
}
