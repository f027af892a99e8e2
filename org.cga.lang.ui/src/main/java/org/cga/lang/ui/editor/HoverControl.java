package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** The window of a hover: text with the code in the editor's font, and perhaps a picture. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int WIDEST = 640;
  private static final int MARGIN = 6;

  private Composite body;
  private StyledText text;
  private Label picture;

  HoverControl(Shell parent) {
    super(parent, (String) null);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(body);
    body.addPaintListener(this::drawBorder);
    text = new StyledText(body, SWT.READ_ONLY | SWT.WRAP);
    text.setCaret(null);
    picture = new Label(body, SWT.NONE);
    picture.addDisposeListener(
        event -> Optional.ofNullable(picture.getImage()).ifPresent(Image::dispose));
    for (Control control : List.of(body, text, picture)) {
      control.setBackground(parent.getBackground());
      control.setForeground(parent.getForeground());
    }
  }

  @Override
  public void setInput(Object input) {
    TextHover.Content content = (TextHover.Content) input;
    text.setText("");
    content.notes().forEach(note -> addParagraph(note, null));
    content
        .explanation()
        .ifPresent(
            explanation -> {
              addParagraph(String.join("\n", explanation.heading()), JFaceResources.getTextFont());
              addParagraph(explanation.description(), null);
              addParagraph(
                  explanation.example().isEmpty() ? "" : "Example: " + explanation.example(),
                  JFaceResources.getTextFont());
            });
    Optional.ofNullable(picture.getImage()).ifPresent(Image::dispose);
    picture.setImage(
        content.thumbnail().map(pixels -> new Image(picture.getDisplay(), pixels)).orElse(null));
    GridDataFactory.swtDefaults().exclude(content.thumbnail().isEmpty()).applyTo(picture);
    int width = Math.min(WIDEST, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(text);
  }

  private void drawBorder(PaintEvent event) {
    event.gc.setForeground(event.display.getSystemColor(SWT.COLOR_DARK_GRAY));
    event.gc.drawRectangle(0, 0, body.getSize().x - 1, body.getSize().y - 1);
  }

  private void addParagraph(String paragraph, Font font) {
    if (!paragraph.isEmpty()) {
      text.append(text.getCharCount() == 0 ? "" : "\n\n");
      StyleRange style = new StyleRange(text.getCharCount(), paragraph.length(), null, null);
      style.font = font;
      text.append(paragraph);
      text.setStyleRange(style);
    }
  }

  @Override
  public boolean hasContents() {
    return text.getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  @Override
  public Point computeSizeConstraints(int widthInCharacters, int heightInCharacters) {
    return new Point(WIDEST + 4 * MARGIN, getShell().getMonitor().getClientArea().height / 2);
  }
}
