package org.cga.preview.internal.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.lang.ide.faces.NewRule;
import org.cga.lang.ide.faces.SplitPattern;
import org.cga.lang.ide.faces.Spot;
import org.cga.lang.ide.faces.Treatment;
import org.cga.runtime.geometry.Axis;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The direction and the pattern of a split, and the size and the rule of each part. */
final class SplitFields implements Supplier<Treatment> {
  private static final int MOST_PARTS = 3;

  private record Row(Label label, Composite pair, Text size, Combo rule) {}

  private final Fields form;
  private final NewRule rule;
  private final Spot spot;
  private final Supplier<String> name;
  private final List<Row> rows = new ArrayList<>();
  private Treatment.Split start;

  SplitFields(Fields form, NewRule rule, Spot spot, Supplier<String> name) {
    this.form = form;
    this.rule = rule;
    this.spot = spot;
    this.name = name;
    start = SplitPattern.suggestedFor(spot);
    form.choice(
        "&Direction",
        spot.axes().isEmpty() ? List.of(start.axis()) : spot.axes(),
        this::wording,
        start.axis(),
        axis -> show(SplitPattern.of(start).on(spot, axis)));
    form.choice(
        "&Pattern",
        List.of(SplitPattern.values()),
        SplitPattern::label,
        SplitPattern.of(start),
        pattern -> show(pattern.on(spot, start.axis())));
    for (int number = 1; number <= MOST_PARTS; number++) {
      rows.add(row(number));
    }
    show(start);
  }

  @Override
  public Treatment get() {
    return new Treatment.Split(
        start.axis(),
        rows.stream()
            .limit(start.parts().size())
            .map(row -> new Treatment.Part(row.size.getText(), row.rule.getText().strip()))
            .toList(),
        start.repeats());
  }

  private String wording(Axis axis) {
    String along = "along " + axis.name().toLowerCase(Locale.ROOT);
    if (spot.upright().isEmpty()) {
      return "Strips, " + along;
    }
    return (spot.upright().get() == axis ? "One above the other, " : "Side by side, ") + along;
  }

  private Row row(int number) {
    Composite pair = form.pair("Part &" + number);
    Control[] siblings = form.grid().getChildren();
    Text size = form.textIn(pair, "");
    Combo next = Fields.fill(new Combo(pair, SWT.DROP_DOWN));
    next.setItems(
        Stream.concat(rule.otherRules().stream(), Stream.of("NIL")).toArray(String[]::new));
    next.addListener(SWT.Modify, event -> form.changed().run());
    return new Row((Label) siblings[siblings.length - 2], pair, size, next);
  }

  /** Rows that are not needed keep their room, so that the dialog keeps its size. */
  private void show(Treatment.Split split) {
    start = rule.withoutCircles(split, name.get());
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean isUsed = index < start.parts().size();
      row.label.setVisible(isUsed);
      row.pair.setVisible(isUsed);
      if (isUsed) {
        row.size.setText(start.parts().get(index).size());
        row.rule.setText(start.parts().get(index).rule());
      }
    }
    form.changed().run();
  }
}
