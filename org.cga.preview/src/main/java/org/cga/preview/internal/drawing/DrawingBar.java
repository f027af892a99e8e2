package org.cga.preview.internal.drawing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.city.drawing.StreetStyle;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Icons;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The row above a scene's preview: the tools, and the measures of the selected or new streets. */
final class DrawingBar {
  private static final int FIELD_WIDTH = 40;
  private static final int LAYER_WIDTH = 100;

  private final Drafting drafting;
  private final Commands commands;
  private final Runnable backToPicture;
  private final Composite bar;
  private final Composite fields;
  private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);
  private final ToolItem more;
  private final Picker<String> layers;
  private final EntryText width;
  private final EntryText sidewalk;
  private final EntryText level;
  private final EntryText length;

  DrawingBar(
      Control pane,
      Drafting drafting,
      Commands commands,
      PartMenu menu,
      Runnable toggleTopView,
      Runnable backToPicture) {
    this.drafting = drafting;
    this.commands = commands;
    this.backToPicture = backToPicture;
    bar = new Composite(pane.getParent(), SWT.NONE);
    bar.moveAbove(pane);
    GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 1).applyTo(bar);
    ToolBar buttons = new ToolBar(bar, SWT.FLAT);
    for (Tool tool : Tool.values()) {
      Runnable toggle =
          () -> drafting.use(Optional.of(tool).filter(it -> tools.get(it).getSelection()));
      tools.put(tool, button(buttons, SWT.CHECK, tool.icon(), tool.title(), toggle));
    }
    button(buttons, SWT.PUSH, "from-above", "Look from Above, or Back (T)", toggleTopView);
    more = button(buttons, SWT.PUSH, "more", "More Commands", () -> menu.open(Optional.empty()));

    fields = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(fields);
    layers = new Picker<>(fields, this::chooseLayer);
    fields.getChildren()[0].setToolTipText("The layer that is drawn in");
    GridDataFactory.swtDefaults().hint(LAYER_WIDTH, SWT.DEFAULT).applyTo(fields.getChildren()[0]);
    width = field("Width", "From kerb to kerb; for an edge, of its street", commands::setWidth);
    sidewalk = field("Sidewalk", "Empty takes the layer's width", commands::setSidewalk);
    level = field("Level", "Streets of different levels cross as bridges", commands::setLevel);
    length = field("Length", "Moves the end of the selected street", commands::setLength);
    GridLayoutFactory.fillDefaults()
        .numColumns(fields.getChildren().length)
        .spacing(3, 0)
        .applyTo(fields);
    drafting.onChange(this::update);
  }

  private ToolItem button(ToolBar parent, int style, String icon, String title, Runnable work) {
    ToolItem item = new ToolItem(parent, style);
    item.setImage(Icons.image(icon));
    item.setToolTipText(title);
    item.addListener(
        SWT.Selection,
        event -> {
          backToPicture.run();
          work.run();
        });
    return item;
  }

  private EntryText field(String name, String explanation, Consumer<String> command) {
    new Label(fields, SWT.NONE).setText(name);
    EntryText field =
        new EntryText(fields, SWT.NONE, text -> drafting.attempt(() -> command.accept(text)));
    field.control().setToolTipText(explanation);
    field.control().addListener(SWT.DefaultSelection, event -> backToPicture.run());
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field.control());
    return field;
  }

  private void chooseLayer(String name) {
    drafting.layer().choose(name);
    backToPicture.run();
  }

  private void update() {
    EditedLayer layer = drafting.layer();
    GridData place = (GridData) bar.getLayoutData();
    if (place.exclude != layer.scene().isEmpty()) {
      place.exclude = layer.scene().isEmpty();
      bar.setVisible(!place.exclude);
      bar.getParent().layout();
    }
    tools.forEach((tool, item) -> item.setSelection(drafting.tool().equals(Optional.of(tool))));
    more.setEnabled(drafting.tool().isPresent());
    fields.setVisible(drafting.tool().isPresent());
    if (drafting.tool().isEmpty()) {
      return;
    }
    Map<String, String> names = new LinkedHashMap<>();
    layer.districts().forEach(name -> names.put(name, name));
    layers.show(names, layer.name().orElse(""));
    List<StreetStyle> styles = commands.styles();
    show(width, commands.widths().stream().map(DrawingBar::number));
    show(
        sidewalk,
        styles.stream()
            .map(it -> it.sidewalk().isPresent() ? number(it.sidewalk().getAsDouble()) : ""));
    if (!sidewalk.control().getMessage().equals(Labels.MIXED)) {
      sidewalk
          .control()
          .setMessage(
              layer
                  .draft()
                  .filter(any -> !styles.isEmpty())
                  .map(it -> number(it.sidewalkWidth()))
                  .orElse(""));
    }
    show(level, styles.stream().map(it -> number(it.level())));
    show(
        length,
        drafting.selected().single(Part.Street.class).stream()
            .map(street -> number(drafting.drawing().lengthOf(street.id()))));
  }

  private static void show(EntryText field, Stream<String> values) {
    List<String> different = values.distinct().toList();
    field.control().setEnabled(!different.isEmpty());
    if (different.size() > 1) {
      field.showMixed();
    } else {
      field.show(different.isEmpty() ? "" : different.get(0));
    }
  }

  private static String number(double value) {
    return Labels.number(value, 2);
  }
}
