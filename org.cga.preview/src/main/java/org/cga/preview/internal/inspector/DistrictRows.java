package org.cga.preview.internal.inspector;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Picker;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.settings.ShapeChoice;
import org.eclipse.swt.SWT;
import org.eclipse.ui.services.IServiceLocator;

/** The rows with the settings of a district, while that is the source of initial shapes. */
final class DistrictRows {
  private static final List<String> HEADING = List.of("District");

  private final PreviewInput input;

  private final Consumer<Optional<String>> refusals;
  private final List<Consumer<Options>> displays = new ArrayList<>();

  /** {@code refusals} is told why an entry was not taken, and nothing once one is. */
  DistrictRows(
      Form form,
      IServiceLocator services,
      List<Option> options,
      Consumer<Optional<String>> refusals) {
    input = services.getService(PreviewInput.class);

    this.refusals = refusals;
    if (!options.isEmpty()) {
      form.addHeading(HEADING);
    }
    options.forEach(option -> addRow(form, option));
  }

  /** The numbers and choices that have an effect on these shapes. */
  static List<Option> optionsOf(ShapeChoice shapes) {
    return valuesOf(shapes).stream()
        .flatMap(
            values ->
                DistrictOptions.OWN.stream()
                    .filter(option -> option.state(values) == Option.State.ENABLED))
        .filter(option -> !(option.domain() instanceof Option.Text))
        .toList();
  }

  private static Optional<Options> valuesOf(ShapeChoice shapes) {
    return shapes.base() instanceof ShapeChoice.District district
        ? Optional.of(DistrictOptions.of(district.options()))
        : Optional.empty();
  }

  void update() {
    valuesOf(input.settings().shapes())
        .ifPresent(values -> displays.forEach(display -> display.accept(values)));
  }

  private void addRow(Form form, Option option) {
    form.addLabel(HEADING, option.label())
        .setToolTipText(option.description() + "\nIt is " + option.allowedValues() + ".");
    if (option.domain() instanceof Option.Choice choice) {
      Picker<String> picker =
          form.addControls(2, cell -> new Picker<>(cell, word -> enter(option, word)));
      Map<String, String> labels = new LinkedHashMap<>();
      choice.words().forEach(word -> labels.put(word, word));
      displays.add(values -> picker.show(labels, values.text(option)));
    } else {
      EntryText text =
          form.addControls(
              2, cell -> new EntryText(cell, SWT.RIGHT, entered -> enter(option, entered.strip())));
      displays.add(values -> text.show(plain(values.number(option))));
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Tells whether the text was taken. */
  private boolean enter(Option option, String text) {
    if (!(input.settings().shapes().base() instanceof ShapeChoice.District old)) {
      return false;
    }
    Map<String, String> values = new HashMap<>(old.options());
    values.put(option.key(), text);
    try {
      ShapeChoice district = new ShapeChoice.District(values);
      refusals.accept(Optional.empty());
      input.changeSettings(
          settings -> settings.withShapes(district.withLayers(settings.shapes().layers())));
      return true;
    } catch (IllegalArgumentException refused) {
      refusals.accept(Optional.of(refused.getMessage()));
      update();
      return false;
    }
  }
}
