package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ui.internal.editor.ProblemAnnotations;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void eachKindOfTokenHasItsOwnColour() throws Exception {
    author.edit("attr size = 12 // note\nLot --> color(\"#ff0000\") Done.");

    List<Color> colours =
        Stream.of("attr", "12", "note", "Lot", "color", "#ff").map(this::colourOf).toList();

    assertThat(colours).doesNotContainNull().doesNotHaveDuplicates();
  }

  @Test
  void openingACommentRecoloursTheLinesAfterIt() throws Exception {
    author.edit("// note\nattr a = 1\nattr b = 2 // */\nLot --> Done.");

    author.type("attr a", "/* attr a");

    Ui.eventually(() -> assertThat(colourOf("attr b")).isEqualTo(colourOf("note")));
  }

  @Test
  void problemsComeAndGoAsTheAuthorTypes() throws Exception {
    author.edit("Lot --> extrude(10) Done.");

    author.type("10", "heigth");
    Ui.eventually(
        () -> assertThat(author.marked(ProblemAnnotations.ERROR)).containsExactly("heigth"));
    author.type("heigth", "5");

    Ui.eventually(() -> assertThat(author.marked(ProblemAnnotations.ERROR)).isEmpty());
    assertThat(author.editor().isDirty()).isTrue();
  }

  @Test
  void completionOffersOperations() throws Exception {
    author.edit("Lot --> setupProj Done.");
    author.placeCaretAt(" Done");

    author
        .editor()
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);

    Ui.waitUntil(
        "setupProjection is offered or inserted",
        () ->
            author.document().get().contains("setupProjection")
                || proposals().anyMatch(it -> it.startsWith("setupProjection")));
  }

  private static Stream<String> proposals() {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(shell -> Ui.all(shell, Table.class).stream())
        .flatMap(table -> Stream.of(table.getItems()))
        .map(TableItem::getText);
  }

  private Color colourOf(String text) {
    StyleRange style = author.textWidget().getStyleRangeAtOffset(author.offsetOf(text));
    return style == null ? null : style.foreground;
  }
}
