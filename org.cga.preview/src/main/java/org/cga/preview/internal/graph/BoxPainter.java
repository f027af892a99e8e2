package org.cga.preview.internal.graph;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.Port;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws a node. From afar it shows only its picture and its name. */
record BoxPainter(
    GC gc, Palette palette, Fonts fonts, Sheet sheet, GraphSelection selection, Box box) {
  private static final int ROUNDING = 12;
  private static final int OPAQUE = 255;
  private static final int TINT = 52;
  private static final int VEIL = 90;

  void near(Optional<Image> picture, Optional<Hit> hover) {
    Rectangle card = card();
    gc.setBackground(palette.heading(box.node().kind()));
    gc.fillRoundRectangle(card.x, card.y, card.width, (int) Box.HEADING, ROUNDING, ROUNDING);
    if (!box.node().lines().isEmpty()) {
      gc.fillRectangle(card.x, card.y + ROUNDING, card.width, (int) Box.HEADING - ROUNDING);
    }
    int inset = (int) Box.PADDING / 2;
    if (box.hasPicture()) {
      int side = (int) Box.PICTURE;
      picture(picture, new Rectangle(card.x + inset + 1, card.y + inset, side, side));
    }
    tint(selection.port(), palette.selected());
    tint(selection.nextStep(), palette.debugged());
    hover.filter(hit -> hit.box().equals(box)).ifPresent(this::markField);
    gc.setFont(fonts.title());
    words(box.node().heading(), box.headingX(), box.headingY());
    gc.setFont(fonts.remark());
    gc.setForeground(palette.faintText());
    int room = (int) (box.x() + box.width() - Box.PADDING - box.headingX());
    gc.drawString(
        shortened(remark(), room),
        (int) box.headingX(),
        (int) (box.headingY() + Box.LINE + 2),
        true);
    gc.setFont(fonts.code());
    for (int index = 0; index < box.node().lines().size(); index++) {
      words(box.node().lines().get(index), box.linesX(), box.lineY(index));
    }
    outline(card, 1);
  }

  void far(Optional<Image> picture, double zoom) {
    Rectangle card = card();
    gc.setBackground(palette.heading(box.node().kind()));
    gc.fillRoundRectangle(card.x, card.y, card.width, card.height, ROUNDING, ROUNDING);
    int top = (int) Math.min(card.height, Box.LINE / zoom);
    int side = Math.min(card.width, card.height - top) - ROUNDING;
    if (side > Box.PICTURE / 2 && picture.isPresent()) {
      picture(picture, new Rectangle(card.x + (card.width - side) / 2, card.y + top, side, side));
    }
    outline(card, Lens.LEGIBLE / zoom);
  }

  /** What {@link #far} leaves out, in the canvas's own pixels so that it keeps its size. */
  void name(Lens lens) {
    Point corner = lens.toCanvas(new Vec2(box.x(), box.y()));
    int room = (int) (box.width() * lens.zoom()) - 4;
    gc.setFont(fonts.remark());
    gc.setForeground(palette.text());
    if (room > Box.LINE) {
      String name = shortened(box.node().name(), room);
      int left = corner.x + 2 + (room - gc.stringExtent(name).x) / 2;
      gc.drawString(name, left, corner.y, true);
    }
  }

  private Rectangle card() {
    Rectangle card =
        new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height());
    gc.setBackground(palette.card());
    gc.fillRoundRectangle(card.x, card.y, card.width, card.height, ROUNDING, ROUNDING);
    return card;
  }

  /** A rule that no shape reached is paler. */
  private void outline(Rectangle card, double scale) {
    String id = box.node().id();
    boolean isSelected = selection.node().equals(Optional.of(id));
    if (isCounted() && shapes() == 0 && !isSelected) {
      gc.setAlpha(VEIL);
      gc.setBackground(palette.ground());
      gc.fillRoundRectangle(card.x, card.y, card.width, card.height, ROUNDING, ROUNDING);
      gc.setAlpha(OPAQUE);
    }
    boolean isDebugged = selection.debugged().nodes().contains(id);
    boolean isLit = isSelected || isDebugged || selection.way().nodes().contains(id);
    gc.setForeground(
        isDebugged ? palette.debugged() : isLit ? palette.selected() : palette.border());
    LineAttributes stroke =
        new LineAttributes((float) (scale * (isSelected ? 3 : isLit ? 1.6 : 1)));
    stroke.style = box.node().kind() == GraphNode.Kind.UNDEFINED ? SWT.LINE_DASH : SWT.LINE_SOLID;
    gc.setLineAttributes(stroke);
    gc.drawRoundRectangle(card.x, card.y, card.width, card.height, ROUNDING, ROUNDING);
  }

  private void picture(Optional<Image> picture, Rectangle place) {
    if (picture.isPresent()) {
      gc.drawImage(picture.get(), place.x, place.y, place.width, place.height);
    } else {
      gc.setBackground(palette.ground());
      gc.fillRectangle(place);
    }
  }

  private void tint(Optional<Port> line, Color colour) {
    line.filter(port -> port.node().equals(box.node().id()))
        .filter(port -> port.line() < box.node().lines().size())
        .ifPresent(port -> tint(box.x(), box.lineY(port.line()), box.width(), colour));
  }

  private void markField(Hit hit) {
    hit.field()
        .map(field -> (field.end() - field.column()) * Box.COLUMN)
        .ifPresent(
            width -> tint(hit.corner().x() - 1, hit.corner().y(), width + 2, palette.wire()));
  }

  private void tint(double x, double y, double width, Color colour) {
    gc.setAlpha(TINT);
    gc.setBackground(colour);
    gc.fillRectangle((int) x, (int) y, (int) width, (int) Box.LINE);
    gc.setAlpha(OPAQUE);
  }

  private void words(Line line, double x, double y) {
    int top = (int) (y + (Box.LINE - gc.getFontMetrics().getHeight()) / 2);
    for (Line.Word word : line.words()) {
      gc.setForeground(palette.word(word.look()));
      gc.drawString(word.text(), (int) (x + word.column() * Box.COLUMN), top, true);
    }
  }

  private String remark() {
    String count = shapes() == 0 ? "no shapes" : Labels.count(shapes(), "shape");
    return Stream.of(isCounted() ? count : "", box.node().note())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** The shapes of an unfolded import are counted at its rules. */
  private boolean isCounted() {
    return box.hasPicture()
        && !sheet.census().isEmpty()
        && !sheet.framing().unfolded().contains(box.node().id());
  }

  private int shapes() {
    return sheet.census().takenBy(box.node().id()).size();
  }

  private String shortened(String text, int width) {
    String fitted = text;
    for (int length = text.length() - 1;
        length > 0 && gc.stringExtent(fitted).x > width;
        length--) {
      fitted = text.substring(0, length) + "…";
    }
    return fitted;
  }
}
