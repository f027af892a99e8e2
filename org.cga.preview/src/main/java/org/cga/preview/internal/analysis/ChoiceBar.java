package org.cga.preview.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.Sampling;
import org.cga.scene.analysis.Topic;
import org.cga.scene.sun.SunDay;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Chooses an analysis, with the fields that its topic needs. */
final class ChoiceBar {
  /** A control, and the topics for which it shows. */
  private record Field(Control control, Predicate<Topic> isFor) {}

  private final LiveAnalysis analysis;
  private final Composite bar;
  private final List<Field> fields = new ArrayList<>();
  private final Picker<Optional<Topic>> topic;
  private final PlaceFields place;
  private final EntryText hours;
  private final EntryText enough;
  private final Button placeEye;
  private final EntryText eye;
  private final Picker<Optional<String>> around;
  private final EntryText cell;
  private final WidthFields widths;

  /** The parent has a grid layout. */
  ChoiceBar(Composite parent, LiveAnalysis analysis, PreviewInput input) {
    this.analysis = analysis;
    bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(bar);
    topic =
        new Picker<>(
            Fields.holder(bar, "Show", 175), it -> analysis.choose(choice -> choice.about(it)));

    place = new PlaceFields(bar, analysis, () -> {});
    hours =
        text(
            "Hours",
            80,
            "The part of the day that counts, such as 9-15:30",
            (choice, text) -> choice.during(SunDay.parseSpan(text.isEmpty() ? "0-24" : text)));
    enough =
        text(
            "Enough",
            30,
            "The table tells the share of each area with so many hours of sun",
            (choice, text) -> choice.withEnough(Fields.number(text)));
    showSoFar(Topic.SUN_HOURS::equals);

    placeEye = new Button(bar, SWT.TOGGLE);
    placeEye.setText("Place the Eye");
    placeEye.addListener(SWT.Selection, event -> analysis.setPlacesEye(placeEye.getSelection()));
    eye =
        text(
            "Eye",
            200,
            "x, y and z in world coordinates",
            (choice, text) -> choice.seenFrom(Optional.of(point(text))));
    showSoFar(Topic.VIEW::equals);

    around =
        new Picker<>(
            Fields.holder(bar, "Around", 110),
            layer -> analysis.choose(it -> it.with(new Sampling(layer, it.sampling().cellSize()))));
    cell =
        text(
            "Cell",
            40,
            "The size of the cells in metres. If it is empty, it suits the area.",
            (choice, text) ->
                choice.with(
                    new Sampling(
                        choice.sampling().around(),
                        text.isEmpty()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Fields.number(text)))));
    cell.control().setMessage("auto");
    showSoFar(Topic::coloursSurfaces);

    widths = new WidthFields(bar, analysis, input);
    showSoFar(it -> !it.coloursSurfaces());
  }

  private EntryText text(
      String label,
      int width,
      String explanation,
      BiFunction<AnalysisChoice, String, AnalysisChoice> change) {
    return Fields.text(
        bar, label, width, explanation, text -> analysis.choose(it -> change.apply(it, text)));
  }

  /**
   * Says for which topics the controls show that have come since the last call. The first always
   * does.
   */
  private void showSoFar(Predicate<Topic> isFor) {
    Stream.of(bar.getChildren())
        .skip(1L + fields.size())
        .forEach(control -> fields.add(new Field(control, isFor)));
  }

  private static Vec3 point(String text) {
    double[] numbers =
        Stream.of(text.split("\\s*[,;\\s]\\s*", -1)).mapToDouble(Fields::number).toArray();
    if (numbers.length != 3) {
      throw new IllegalArgumentException("the eye takes x, y and z, such as 10, 1.6, -20");
    }
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** The layers are those that have shapes. */
  void update(List<String> layers) {
    AnalysisChoice choice = analysis.choice();
    Map<Optional<Topic>, String> topics = new LinkedHashMap<>(Map.of(Optional.empty(), "Nothing"));
    Stream.of(Topic.values()).forEach(it -> topics.put(Optional.of(it), it.title()));
    topic.show(topics, choice.topic());
    place.update();
    widths.update();
    hours.show(SunDay.timeText(choice.span().get(0)) + "-" + SunDay.timeText(choice.span().get(1)));
    enough.show(Labels.number(choice.enough()));
    placeEye.setSelection(analysis.placesEye());
    eye.show(
        choice
            .eye()
            .map(it -> String.format(Locale.ROOT, "%.1f, %.1f, %.1f", it.x(), it.y(), it.z()))
            .orElse(""));
    Map<Optional<String>, String> areas =
        new LinkedHashMap<>(Map.of(Optional.empty(), "All layers"));
    Stream.concat(layers.stream(), choice.sampling().around().stream())
        .forEach(layer -> areas.put(Optional.of(layer), layer));
    around.show(areas, choice.sampling().around());
    OptionalDouble size = choice.sampling().cellSize();
    cell.show(size.isPresent() ? Labels.number(size.getAsDouble()) : "");
    for (Field field : fields) {
      boolean shows = choice.topic().filter(field.isFor).isPresent();
      RowData data = field.control.getLayoutData() instanceof RowData own ? own : new RowData();
      data.exclude = !shows;
      field.control.setLayoutData(data);
      field.control.setVisible(shows);
    }
    bar.layout();
  }
}
