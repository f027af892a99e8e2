package org.cga.lang.ui.internal.help;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows a {@link Page}, whose text can be selected and whose links can be clicked. */
final class PageText {
  private static final int MARGIN = 12;
  private static final int INDENT = 18;
  private static final int GAP = 8;
  private static final int WIDEST_PICTURE = 420;

  private final StyledText widget;
  private final ResourceManager fonts;
  private ResourceManager pictures;
  private List<Page.Line> lines = List.of();

  /** The line that stays at the top when the text wraps anew, until the reader scrolls. */
  private OptionalInt anchor = OptionalInt.empty();

  PageText(Composite parent, Consumer<String> follow) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setData("org.eclipse.e4.ui.css.id", "cgaManual");
    widget.setMargins(MARGIN, 0, MARGIN, MARGIN);
    fonts = new LocalResourceManager(JFaceResources.getResources(), widget);
    pictures = new LocalResourceManager(fonts);
    widget.addListener(SWT.Resize, event -> event.display.asyncExec(this::keepAnchor));
    widget.addListener(SWT.KeyDown, event -> anchor = OptionalInt.empty());
    widget.getVerticalBar().addListener(SWT.Selection, event -> anchor = OptionalInt.empty());
    widget.addLineBackgroundListener(this::shadeCode);
    widget.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image picture) {
            event.gc.drawImage(picture, event.x, event.y);
          }
        });
    widget.addListener(
        SWT.MouseMove,
        event ->
            widget.setCursor(
                event.display.getSystemCursor(
                    linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
    widget.addListener(
        SWT.MouseUp,
        event ->
            linkAt(event)
                .filter(link -> event.button == 1 && widget.getSelectionCount() == 0)
                .ifPresent(follow));
    widget.addListener(
        SWT.KeyDown,
        event ->
            linkAt(widget.getCaretOffset())
                .filter(link -> event.character == SWT.CR)
                .ifPresent(follow));
  }

  StyledText widget() {
    return widget;
  }

  void show(Page page) {
    lines = page.lines();
    anchor = OptionalInt.empty();
    widget.setRedraw(false);
    widget.setText(page.text());
    pictures.dispose();
    pictures = new LocalResourceManager(fonts);
    widget.setStyleRanges(page.runs().stream().map(this::styleOf).toArray(StyleRange[]::new));
    for (int index = 0; index < lines.size(); index++) {
      Page.Line line = lines.get(index);
      int indent = line.depth() * INDENT;
      widget.setLineIndent(index, 1, indent);
      widget.setLineWrapIndent(
          index, 1, indent + (line.hasBullet() || line.isCode() ? INDENT * 2 / 3 : 0));
      widget.setLineVerticalIndent(index, line.startsBlock() ? GAP : 0);
    }
    widget.setRedraw(true);
  }

  /** Brings the line with an offset to the top. */
  void scrollTo(int offset) {
    widget.setCaretOffset(offset);
    anchor = OptionalInt.of(widget.getLineAtOffset(offset));
    keepAnchor();
  }

  private void keepAnchor() {
    if (!widget.isDisposed()) {
      anchor.ifPresent(widget::setTopIndex);
    }
  }

  private StyleRange styleOf(Page.Run run) {
    Set<Page.Look> looks = run.looks();
    StyleRange style = new StyleRange(run.start(), run.end() - run.start(), null, null);
    if (looks.contains(Page.Look.PICTURE)) {
      Manual.file(run.target())
          .map(this::fitted)
          .ifPresent(
              picture -> {
                style.data = picture;
                style.metrics =
                    new GlyphMetrics(picture.getBounds().height, 0, picture.getBounds().width);
              });
      return style;
    }
    int larger = looks.contains(Page.Look.TITLE) ? 6 : looks.contains(Page.Look.HEADING) ? 3 : 0;
    style.font =
        fonts.create(
            FontDescriptor.createFrom(
                    looks.contains(Page.Look.CODE)
                        ? JFaceResources.getTextFont()
                        : JFaceResources.getDefaultFont())
                .increaseHeight(larger)
                .setStyle(
                    (larger > 0 || looks.contains(Page.Look.BOLD) ? SWT.BOLD : 0)
                        | (looks.contains(Page.Look.ITALIC) ? SWT.ITALIC : 0)));
    if (looks.contains(Page.Look.LINK) && !run.target().startsWith("../")) {
      style.underline = true;
      style.foreground = JFaceColors.getHyperlinkText(widget.getDisplay());
      style.data = run.target();
    }
    return style;
  }

  private Image fitted(URL file) {
    ImageData full = ImageDescriptor.createFromURL(file).getImageData(100);
    int width =
        Math.min(full.width, Math.max(WIDEST_PICTURE, widget.getClientArea().width - 3 * MARGIN));
    Image source = new Image(widget.getDisplay(), full);
    Image fitted = new Image(widget.getDisplay(), width, full.height * width / full.width);
    GC drawing = new GC(fitted);
    drawing.setInterpolation(SWT.HIGH);
    drawing.drawImage(
        source, 0, 0, full.width, full.height, 0, 0, width, fitted.getBounds().height);
    drawing.dispose();
    ImageData pixels = fitted.getImageData();
    source.dispose();
    fitted.dispose();
    return pictures.create(
        ImageDescriptor.createFromImageDataProvider(zoom -> zoom == 100 ? pixels : null));
  }

  /** A little towards grey, in a light theme as in a dark one. */
  private void shadeCode(LineBackgroundEvent event) {
    int index = widget.getLineAtOffset(event.lineOffset);
    if (index < lines.size() && lines.get(index).isCode()) {
      RGB plain = widget.getBackground().getRGB();
      event.lineBackground = new Color(shaded(plain.red), shaded(plain.green), shaded(plain.blue));
    }
  }

  private static int shaded(int channel) {
    return channel + (128 - channel) / 8;
  }

  private Optional<String> linkAt(Event mouse) {
    return linkAt(widget.getOffsetAtPoint(new Point(mouse.x, mouse.y)));
  }

  private Optional<String> linkAt(int offset) {
    StyleRange style =
        offset >= 0 && offset < widget.getCharCount() ? widget.getStyleRangeAtOffset(offset) : null;
    return style != null && style.data instanceof String target
        ? Optional.of(target)
        : Optional.empty();
  }
}
