package org.cga.preview.internal.grips;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ide.grips.SourceNumber;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** The box beside the mouse that tells what a grip will change, or why it cannot. */
public record GripNote(List<Row> rows) {
  private static final int PADDING = 6;
  private static final int FROM_MOUSE = 22;
  private static final int MOST_OBSTACLES = 3;
  private static final Color PAPER = new Color(40, 44, 52);
  private static final Color CHOSEN = new Color(20, 104, 214);
  private static final Color INK = new Color(255, 255, 255);
  private static final Color PALE = new Color(186, 192, 204);

  /** A line of text. */
  public record Row(String text, boolean isChosen) {}

  static GripNote before(Grip grip, Optional<Grips.Choices> choices, Optional<GripNumber> chosen) {
    List<Row> rows = new ArrayList<>(List.of(new Row(capitalised(grip.title()), false)));
    List<GripNumber> numbers = choices.map(Grips.Choices::numbers).orElse(List.of());
    numbers.forEach(
        it -> rows.add(row(it.source(), it.source().value(), chosen.equals(Optional.of(it)))));
    if (numbers.size() > 1) {
      rows.add(new Row("Click or press Tab to take the next", false));
    } else if (choices.isPresent() && numbers.isEmpty()) {
      rows.add(new Row("No number can move this:", false));
    }
    choices.stream()
        .flatMap(it -> it.obstacles().stream())
        .limit(MOST_OBSTACLES)
        .forEach(it -> rows.add(new Row(it, false)));
    return new GripNote(rows);
  }

  static GripNote during(SourceNumber number, GripNumber.Drop drop) {
    Row value = row(number, drop.value(), true);
    return new GripNote(
        drop.arrives()
            ? List.of(value)
            : List.of(value, new Row("No value brings it nearer", false)));
  }

  private static Row row(SourceNumber number, double value, boolean isChosen) {
    SourceSpan place = number.place();
    return new Row(
        "%s    %s:%s".formatted(number.describe(value), place.file().name(), place.line()),
        isChosen);
  }

  private static String capitalised(String text) {
    return text.matches("[xyz] .*")
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  void paint(GC gc, Vec2 mouse, Point area) {
    int line = gc.getFontMetrics().getHeight() + 2;
    int width =
        rows.stream().mapToInt(row -> gc.stringExtent(row.text).x).max().orElse(0) + 2 * PADDING;
    int height = rows.size() * line + PADDING;
    int left = Math.max(0, Math.min((int) mouse.x() + FROM_MOUSE, area.x - width));
    int below = (int) mouse.y() + FROM_MOUSE;
    int top = below + height <= area.y ? below : Math.max(0, (int) mouse.y() - FROM_MOUSE - height);
    gc.setBackground(PAPER);
    gc.fillRoundRectangle(left, top, width, height, PADDING, PADDING);
    gc.setBackground(CHOSEN);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      int y = top + PADDING / 2 + index * line;
      if (row.isChosen) {
        gc.fillRectangle(left + 2, y, width - 4, line);
      }
      gc.setForeground(row.isChosen ? INK : PALE);
      gc.drawString(row.text, left + PADDING, y + 1, true);
    }
  }
}
