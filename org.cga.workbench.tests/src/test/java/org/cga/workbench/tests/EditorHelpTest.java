package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.cga.lang.ide.assist.ReferencePlace;
import org.cga.lang.ui.editor.Explanation;
import org.cga.lang.ui.editor.TextHover;
import org.cga.lang.ui.internal.help.HelpView;
import org.cga.lang.ui.internal.help.Manual;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.builtin.Builtins;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Completion that opens by itself, hovers with pictures, and the manual. */
class EditorHelpTest {
  @RegisterExtension final Author author = new Author();

  @AfterEach
  void closeManual() {
    Ui.page().hideView(Ui.page().findView(HelpView.ID));
  }

  @Test
  void theListOpensWhileTypingAndTabInserts() throws Exception {
    typeAtEnd("Lot --> ", "roofSh");
    awaitProposal("roofShed(angle)");
    author.press("\t");
    assertThat(author.document().get()).isEqualTo("Lot --> roofShed(angle)");
    author.press("geometry.he");
    awaitProposal("geometry.height : float");
    author.press("\t");
    assertThat(author.document().get()).isEqualTo("Lot --> roofShed(geometry.height)");
  }

  @Test
  void enterStillBreaksTheLineUntilTheTypistHasMovedIntoTheList() throws Exception {
    typeAtEnd("MassA --> NIL\nMassB --> NIL\nLot --> ", "Mass");
    awaitProposal("MassB");
    author.press("\n");
    assertThat(author.document().get()).matches("(?s).*Lot --> Mass\n *");
    assertThat(Ui.tableRows()).extracting(TableItem::getText).doesNotContain("MassB");

    author.press(" Mass");
    awaitProposal("MassB");
    Event down = new Event();
    down.keyCode = SWT.ARROW_DOWN;
    author.textWidget().notifyListeners(SWT.KeyDown, down);
    author.press("\n");
    assertThat(author.document().get()).endsWith(" MassB");
  }

  @Test
  void aProposalsHelpIsWrappedTextWithAPicture() throws Exception {
    typeAtEnd("Lot --> ", "textu");
    awaitProposal("texture(image)");
    Ui.tableRows().forEach(row -> Ui.select(row.getParent()));
    Ui.eventually(
        () ->
            assertThat(popups())
                .anySatisfy(
                    popup -> {
                      StyledText text = Ui.first(popup, StyledText.class);
                      assertThat(text.getText())
                          .contains(
                              "texture(image: string)\nSets the colour map",
                              "image: The image file")
                          .doesNotContain("<br>");
                      assertThat(text.getWordWrap()).isTrue();
                      assertThat(Ui.first(popup, Label.class).getImage()).isNotNull();
                    }));
  }

  @Test
  void aHoverExplainsParametersAndShowsWhatTheExampleMakes() throws Exception {
    author.edit("Lot --> color(1, 0, 0) roofHip(byHeight, 3)");
    assertThat(hoverAt("roofHip").help().orElseThrow().asText())
        .contains("overhang: How many metres", "byAngle: The slope");
    assertThat(hoverAt("byHeight").help().orElseThrow().description()).contains("highest point");

    // The example of color paints the lot #b5651d.
    ImageData picture = hoverAt("color").illustration().picture().orElseThrow();
    RGB middle = picture.palette.getRGB(picture.getPixel(picture.width / 2, picture.height / 2));
    assertThat(middle.getHSB()[0])
        .isCloseTo(new RGB(0xb5, 0x65, 0x1d).getHSB()[0], Offset.offset(10f));
    assertThat(middle.getHSB()[1]).isGreaterThan(0.5f);
  }

  @Test
  void f1OpensTheReferenceAtTheBuiltinAndAViewAtItsSection() throws Exception {
    author.edit("Lot --> roofHip(30)");
    author.placeCaretAt("30");
    runCommand(
        Ui.service(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance("F1"))
            .getParameterizedCommand()
            .getId());
    Ui.eventually(() -> assertThat(topLine()).isEqualTo("roofHip"));
    assertThat(Ui.page().getActivePart()).isSameAs(author.editor());

    Ui.show(PreviewView.ID);
    runCommand(IWorkbenchCommandConstants.HELP_DYNAMIC_HELP);
    assertThat(topLine()).isEqualTo("3D Preview");
  }

  @Test
  void theManualOpensFromHelpFollowsLinksAndIsSearched() throws Exception {
    runCommand(IWorkbenchCommandConstants.HELP_HELP_CONTENTS);
    StyledText manual = manual();
    manual.setCaretOffset(manual.getText().indexOf("Tutorial"));
    Event enter = new Event();
    enter.character = SWT.CR;
    manual.notifyListeners(SWT.KeyDown, enter);
    assertThat(manual.getText())
        .startsWith("Tutorial\n")
        .contains("\nLot --> extrude(14)\n")
        .doesNotContain("```", "**");
    Ui.run(HelpView.ID, "Back");
    assertThat(topLine()).isEqualTo("CGA Workbench");
    runCommand("org.cga.lang.ui.tutorial");
    assertThat(topLine()).isEqualTo("Tutorial");

    Ui.first(Ui.show(HelpView.ID), Text.class).setText("neovim");
    assertThat(manual.getText()).contains("• Neovim in The editor");
    Ui.first(Ui.show(HelpView.ID), Text.class).setText("[no](such.md) *words*");
    assertThat(manual.getText()).startsWith("[no](such.md) *words*\nNo section");
  }

  @Test
  void everyBuiltinHasItsPlaceInTheReference() {
    assertThat(
            Stream.concat(
                Builtins.catalog().operations().stream(), Builtins.catalog().functions().stream()))
        .allSatisfy(
            builtin ->
                assertThat(Manual.page("builtins.md#" + ReferencePlace.anchorOf(builtin)).text())
                    .startsWith(builtin.name() + "\n"));
  }

  private void typeAtEnd(String text, String keys) throws Exception {
    author.edit(text);
    author.editor().selectAndReveal(text.length(), 0);
    author.textWidget().forceFocus();
    author.press(keys);
  }

  private static void awaitProposal(String label) {
    Ui.eventually(() -> assertThat(Ui.tableRows()).extracting(TableItem::getText).contains(label));
  }

  private static Stream<Shell> popups() {
    return Stream.of(Display.getCurrent().getShells()).filter(shell -> shell.getParent() != null);
  }

  private Explanation hoverAt(String text) {
    return new TextHover()
        .getHoverInfo2(
            (ITextViewer) author.editor().getAdapter(ITextOperationTarget.class),
            new Region(author.offsetOf(text), 1));
  }

  private static void runCommand(String id) throws CommandException {
    Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
  }

  private static StyledText manual() {
    return Ui.first(
        Ui.page().findView(HelpView.ID).getSite().getService(Composite.class), StyledText.class);
  }

  private static String topLine() {
    Ui.handleEvents();
    return manual().getLine(manual().getTopIndex());
  }
}
