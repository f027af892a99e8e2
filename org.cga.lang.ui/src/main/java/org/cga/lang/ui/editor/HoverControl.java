package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assist.Glossary;
import org.cga.lang.ide.assist.HoverText;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/**
 * The window of an {@link Explanation}: text with the code in the editor's font, beside a picture.
 */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int WIDEST_TEXT = 560;
  private static final int WIDEST = 800;
  private static final int MARGIN = 6;
  private static final int INDENT = 16;

  private Composite body;
  private StyledText text;
  private Label picture;

  HoverControl(Shell parent) {
    this(parent, false);
  }

  private HoverControl(Shell parent, boolean isFocused) {
    super(parent, isFocused);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(MARGIN, MARGIN).applyTo(body);
    body.addPaintListener(this::drawBorder);
    text = new StyledText(body, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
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
    Explanation content = (Explanation) input;
    Font code = JFaceResources.getTextFont();
    text.setText("");
    content.notes().forEach(note -> addParagraph(note, null));
    content
        .help()
        .ifPresent(
            help -> {
              addParagraph(String.join("\n", help.heading()), code);
              addParagraph(help.description(), null);
              addParagraph(help.example().isEmpty() ? "" : "Example: " + help.example(), code);
            });
    addParagraph(content.illustration().caption(), null);
    content.help().map(HoverText::terms).ifPresent(this::addTerms);

    Optional<ImageData> pixels = content.illustration().picture();
    Image former = picture.getImage();
    picture.setImage(pixels.map(data -> new Image(picture.getDisplay(), data)).orElse(null));
    Optional.ofNullable(former).ifPresent(Image::dispose);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.BEGINNING)
        .exclude(pixels.isEmpty())
        .applyTo(picture);
    int width = Math.min(WIDEST_TEXT, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARGIN);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(text);
    body.layout();
  }

  private void drawBorder(PaintEvent event) {
    event.gc.setForeground(event.display.getSystemColor(SWT.COLOR_DARK_GRAY));
    event.gc.drawRectangle(0, 0, body.getSize().x - 1, body.getSize().y - 1);
  }

  private void addParagraph(String paragraph, Font font) {
    if (!paragraph.isEmpty()) {
      StyleRange style = new StyleRange();
      style.font = font;
      addLine(paragraph, style, MARGIN);
    }
  }

  private void addTerms(List<Glossary.Term> terms) {
    for (Glossary.Term term : terms) {
      addTerm(term, 0, SWT.BOLD);
      term.selectors().forEach(selector -> addTerm(selector, INDENT, SWT.ITALIC));
    }
  }

  private void addTerm(Glossary.Term term, int indent, int fontStyle) {
    addLine(
        term.label(), new StyleRange(0, 0, null, null, fontStyle), indent == 0 ? MARGIN / 2 : 0);
    text.append(": " + term.meaning());
    int line = text.getLineCount() - 1;
    text.setLineIndent(line, 1, indent);
    text.setLineWrapIndent(line, 1, indent + INDENT);
  }

  private void addLine(String words, StyleRange style, int gap) {
    boolean isFirst = text.getCharCount() == 0;
    text.append(isFirst ? "" : "\n");
    style.start = text.getCharCount();
    style.length = words.length();
    text.append(words);
    text.setStyleRange(style);
    text.setLineVerticalIndent(text.getLineAtOffset(style.start), isFirst ? 0 : gap);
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
    return new Point(WIDEST, getShell().getMonitor().getClientArea().height / 2);
  }

  /** Lets the mouse move in, to scroll and to copy. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new HoverControl(parent, true);
  }
}
