package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cga.preview.internal.profile.ProfilerView;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProfilerTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void rulesAreCountedSortedAndLinkedToTheirSource() throws Exception {
    Tree rules = Ui.first(Ui.show(ProfilerView.ID), Tree.class);
    author.edit(
        """
        Lot --> split(x) { 10 : Strip }*
        Strip --> split(z) { 10 : Box }* Ground.
        Box --> extrude(1)
        """);

    Ui.select(rules.getColumn(5));
    Ui.eventually(
        () -> assertThat(counts(rules)).containsExactly("Box 6 6 36", "Strip 3 9 3", "Lot 1 3 0"));
    Ui.select(rules.getColumn(5));
    assertThat(counts(rules)).startsWith("Lot 1 3 0");

    Ui.choose(rules.getItem(1));
    assertThat(author.textAtCaret()).startsWith("Strip -->");
    assertThat(Ui.service(ShapeSelection.class).current().shapes())
        .extracting(ShapeNode::symbol)
        .containsExactly("Strip", "Strip", "Strip");

    author.change("10 : Strip", "15 : Strip");
    Ui.eventually(() -> assertThat(counts(rules)).endsWith("Box 4 4 24"));
  }

  /** Each rule with its applications, shapes and faces. */
  private static List<String> counts(Tree rules) {
    return Stream.of(rules.getItems())
        .map(
            row -> String.join(" ", row.getText(0), row.getText(3), row.getText(4), row.getText(5)))
        .toList();
  }
}
