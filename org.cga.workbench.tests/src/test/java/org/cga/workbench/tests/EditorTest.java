package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ui.editor.Explanation;
import org.cga.lang.ui.editor.ProblemAnnotations;
import org.cga.lang.ui.editor.TextHover;
import org.cga.lang.ui.projects.Projects;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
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
  void namesAreColouredByTheirMeaning() throws Exception {
    author.edit(
        "attr size = 1\nLot --> comp(f) { top : Roof | side : Missing(size) }\nRoof --> NIL");
    Ui.eventually(
        () ->
            assertThat(Stream.of("size)", "comp", "top", "Roof", "Missing").map(this::colourOf))
                .doesNotContainNull()
                .doesNotHaveDuplicates());
  }

  @Test
  void aProposalIsInsertedWithItsFirstFieldSelected() throws Exception {
    author.edit("Lot --> roofSh Done.");
    author.placeCaretAt(" Done");
    choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "roofShed(angle)");
    assertThat(author.document().get()).isEqualTo("Lot --> roofShed(angle) Done.");
    assertThat(author.textWidget().getSelectionText()).isEqualTo("angle");
    Ui.eventually(
        () -> assertThat(popupTexts()).anyMatch(text -> text.startsWith("roofShed(angle: float")));
  }

  @Test
  void aQuickFixCreatesTheMissingRule() throws Exception {
    author.edit("Lot --> Tower");
    author.placeCaretAt("Tower");
    choose(ISourceViewer.QUICK_ASSIST, "Create the rule 'Tower'");
    assertThat(author.document().get()).isEqualTo("Lot --> Tower\n\nTower --> Tower.");
  }

  @Test
  void aQuickFixSavesAsUtf8FromAChosenEncoding() throws Exception {
    String text = "Lot --> print(\"kancelář\")";
    Path file = Files.write(author.project().resolve("czech.cga"), text.getBytes("windows-1250"));
    Projects.open(author.project(), null);
    author.open(file);
    author.placeCaretAt("kancel");
    choose(ISourceViewer.QUICK_ASSIST, "Save as UTF-8 from windows-1250: \"kancelář\"");
    assertThat(file).hasBinaryContent(text.getBytes("UTF-8"));
    assertThat(author.document().get()).isEqualTo(text);
    author.type("print", "report");
    author.editor().doSave(null);
    assertThat(file).hasBinaryContent(text.replace("print", "report").getBytes("UTF-8"));
  }

  @Test
  void aHoverHasTheProblemTheDescriptionOrThePicture() throws Exception {
    Path picture = author.write("assets/brick.png", "");
    ImageLoader file = new ImageLoader();
    file.data =
        new ImageData[] {new ImageData(640, 320, 24, new PaletteData(0xff0000, 0xff00, 0xff))};
    file.save(picture.toString(), SWT.IMAGE_PNG);
    author.edit("Lot --> texture(\"brick.png\") Missing");
    assertThat(hoverAt("texture").help().orElseThrow().example()).contains("texture(");
    assertThat(hoverAt("brick").illustration().picture().map(it -> it.width + "x" + it.height))
        .contains("192x96");
    Ui.eventually(() -> assertThat(author.marked(ProblemAnnotations.WARNING)).contains("Missing"));
    assertThat(hoverAt("Missing").notes()).anyMatch(note -> note.contains("is not defined"));
  }

  @Test
  void typingIndentsAndClosesBrackets() throws Exception {
    author.edit("Lot -->");
    author.editor().selectAndReveal(author.document().getLength(), 0);
    author.press("\ncomp(f) {\ntop : print(\"(\")");
    assertThat(author.document().get())
        .isEqualTo("Lot -->\n    comp(f) {\n        top : print(\"(\")\n    }");
  }

  @Test
  void formattingIsOneStepToUndo() throws Exception {
    String untidy = "Lot-->extrude( 1 )  Done.";
    author.edit(untidy);
    author.command("format");
    assertThat(author.document().get()).isEqualTo("Lot --> extrude(1) Done.\n");
    viewer().doOperation(ITextOperationTarget.UNDO);
    assertThat(author.document().get()).isEqualTo(untidy);
  }

  @Test
  void commentsToggleAndBracketsMatch() throws Exception {
    author.edit("Lot --> print(\")\") Done.");
    author.placeCaretAt("(");
    author.command("matchingBracket");
    assertThat(author.textAtCaret()).isEqualTo(" Done.");
    author.command("toggleComment");
    assertThat(author.document().get()).startsWith("// Lot");
    author.command("toggleComment");
    assertThat(author.document().get()).startsWith("Lot");
  }

  @Test
  void occurrencesAreMarkedAndRulesFold() throws Exception {
    author.edit("Lot -->\n  Mass\n  Mass\nMass --> NIL");
    author.placeCaretAt("Mass");
    Ui.eventually(
        () ->
            assertThat(author.marked("org.cga.lang.ui.occurrence"))
                .containsExactly("Mass", "Mass", "Mass"));
    viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertThat(author.textWidget().getText()).isEqualTo("Lot -->\nMass --> NIL");
  }

  @Test
  void hintsAndSwatchesTakeRoomBeforeTheirText() throws Exception {
    author.edit("Lot --> color(\"#ff0000\") roofHip(30, 1) Done.");
    Ui.eventually(
        () ->
            assertThat(Stream.of("\"#", "30", "Done").map(this::hasRoomBefore))
                .containsExactly(true, true, false));
  }

  private boolean hasRoomBefore(String text) {
    author.textWidget().redraw();
    int offset = author.offsetOf(text);
    return Stream.of(author.textWidget().getStyleRanges(offset - 1, 2))
        .anyMatch(style -> style.metrics != null);
  }

  private ProjectionViewer viewer() {
    return (ProjectionViewer) author.editor().getAdapter(ITextOperationTarget.class);
  }

  private Explanation hoverAt(String text) {
    return new TextHover().getHoverInfo2(viewer(), new Region(author.offsetOf(text), 1));
  }

  private void choose(int operation, String label) {
    author.textWidget().forceFocus();
    viewer().doOperation(operation);
    Ui.eventually(() -> assertThat(Ui.tableRows()).extracting(TableItem::getText).contains(label));
    TableItem row =
        Ui.tableRows().stream().filter(it -> it.getText().equals(label)).findFirst().orElseThrow();
    row.getParent().setSelection(row);
    row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static Stream<String> popupTexts() {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(shell -> Ui.all(shell, StyledText.class).stream())
        .map(StyledText::getText);
  }

  private Color colourOf(String text) {
    StyleRange style = author.textWidget().getStyleRangeAtOffset(author.offsetOf(text));
    return style == null ? null : style.foreground;
  }
}
