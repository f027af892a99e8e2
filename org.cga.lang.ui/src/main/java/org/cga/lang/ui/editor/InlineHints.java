package org.cga.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.text.ColourLiteral;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ColorDialog;

/** Draws parameter names before bare arguments, and before each colour a swatch to click. */
final class InlineHints extends AbstractCodeMiningProvider {
  private static final String SHOWS_NAMES = "showsParameterNames";
  private static final IEclipsePreferences PREFERENCES =
      InstanceScope.INSTANCE.getNode("org.cga.lang.ui");

  private final RuleEditor editor;

  InlineHints(RuleEditor editor) {
    this.editor = editor;
  }

  static void toggleParameterNames() {
    PREFERENCES.putBoolean(SHOWS_NAMES, !PREFERENCES.getBoolean(SHOWS_NAMES, true));
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    List<ICodeMining> minings = new ArrayList<>();
    editor
        .reading()
        .ifPresent(
            reading -> {
              if (PREFERENCES.getBoolean(SHOWS_NAMES, true)) {
                reading.hints().forEach(hint -> minings.add(new Name(hint)));
              }
              reading.colours().forEach(colour -> minings.add(new Swatch(colour)));
            });
    return CompletableFuture.completedFuture(minings);
  }

  private void pick(ColourLiteral colour) {
    if (editor.reading().filter(current -> current.colours().contains(colour)).isEmpty()) {
      return;
    }
    ColorDialog dialog = new ColorDialog(editor.getSite().getShell());
    dialog.setRGB(new RGB(colour.red(), colour.green(), colour.blue()));
    RGB chosen = dialog.open();
    if (chosen != null) {
      editor.apply(
          List.of(
              new ColourLiteral(
                      colour.span(), chosen.red, chosen.green, chosen.blue, colour.alpha())
                  .written()));
    }
  }

  private final class Name extends LineContentCodeMining {
    private final String label;

    Name(ParameterHints.Hint hint) {
      super(new Position(hint.offset(), 1), InlineHints.this);
      label = hint.name() + ": ";
    }

    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public boolean isResolved() {
      return true;
    }
  }

  private final class Swatch extends LineContentCodeMining {
    private final ColourLiteral colour;

    Swatch(ColourLiteral colour) {
      super(new Position(colour.span().start(), 1), InlineHints.this, click -> pick(colour));
      this.colour = colour;
    }

    /** Eclipse draws nothing that has no label. */
    @Override
    public String getLabel() {
      return "Colour";
    }

    @Override
    public boolean isResolved() {
      return true;
    }

    @Override
    public Point draw(GC graphics, StyledText text, Color outline, int x, int y) {
      int height = graphics.getFontMetrics().getHeight();
      int side = height * 2 / 3;
      Rectangle square = new Rectangle(x + 1, y + (height - side) / 2, side, side);
      Color background = graphics.getBackground();
      graphics.setBackground(new Color(colour.red(), colour.green(), colour.blue()));
      graphics.fillRectangle(square);
      graphics.drawRectangle(square);
      graphics.setBackground(background);
      return new Point(height, height);
    }
  }
}
