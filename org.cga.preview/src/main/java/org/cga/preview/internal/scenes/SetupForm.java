package org.cga.preview.internal.scenes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.runtime.extension.Option;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The form that sets up the chosen layer, the block of the selected lot, and the whole scene. */
final class SetupForm {
  private record Row(String heading, Setting<SceneDocument> setting) {
    List<String> key() {
      return List.of(heading, setting.option().key());
    }
  }

  private final OpenScene scene;
  private final Editing editing;
  private final Form form;
  private final List<Consumer<String>> displays = new ArrayList<>();
  private List<Row> rows = List.of();

  SetupForm(Composite parent, OpenScene scene, Editing editing) {
    this.scene = scene;
    this.editing = editing;
    form = new Form(parent);
  }

  void show(Optional<Layer> layer, Optional<String> block) {
    List<Row> before = rows;
    rows = rowsOf(layer, block);
    if (!rows.stream().map(Row::key).toList().equals(before.stream().map(Row::key).toList())) {
      rebuild();
    }
    for (int index = 0; index < rows.size(); index++) {
      displays.get(index).accept(rows.get(index).setting.text());
    }
  }

  private List<Row> rowsOf(Optional<Layer> layer, Optional<String> block) {
    SceneDocument document = scene.document();
    List<Row> all = new ArrayList<>();
    layer.ifPresent(
        chosen -> {
          Function<Source, SceneDocument> with =
              source -> document.withSource(scene.scenario(), chosen.name(), source);
          String where = scene.scenario().map(name -> " in " + name).orElse("");
          SourceSettings.of(chosen.source())
              .forEach(it -> all.add(new Row("Layer " + chosen.name() + where, it.map(with))));
          if (chosen.source() instanceof Source.Blocks blocks && block.isPresent()) {
            SourceSettings.ofBlock(blocks, block.get())
                .forEach(it -> all.add(new Row("Block " + block.get() + where, it.map(with))));
          }
        });
    SceneSettings.of(document.options())
        .forEach(it -> all.add(new Row("Whole scene", it.map(document::withOptions))));
    return all;
  }

  private void rebuild() {
    form.clear();
    displays.clear();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (index == 0 || !rows.get(index - 1).heading.equals(row.heading)) {
        form.addHeading(List.of(row.heading));
      }
      form.addLabel(List.of(row.heading), row.setting.option().label())
          .setToolTipText(Labels.plain(row.setting.option().description()));
      displays.add(form.addControls(2, cell -> createField(cell, row)));
    }
    form.layOut();
  }

  private Consumer<String> createField(Composite cell, Row row) {
    Option.Domain domain = row.setting.option().domain();
    if (domain instanceof Option.Flag) {
      Button box = new Button(cell, SWT.CHECK);
      box.addListener(SWT.Selection, event -> enter(row, () -> "" + box.getSelection()));
      return text -> box.setSelection(Boolean.parseBoolean(text));
    }
    if (domain instanceof Option.Choice choice) {
      Picker<String> picker = new Picker<>(cell, word -> enter(row, () -> word));
      Map<String, String> labels = new LinkedHashMap<>();
      choice.words().forEach(word -> labels.put(word, word));
      return text -> picker.show(labels, text);
    }
    if (row.setting.extensions().isEmpty()) {
      return new EntryText(cell, SWT.NONE, text -> enter(row, text::strip))::show;
    }
    EntryText path = new EntryText(cell, SWT.NONE, text -> enter(row, () -> whole(text.strip())));
    Button browse = new Button(cell, SWT.PUSH);
    browse.setText("…");
    browse.setToolTipText("Choose a file");
    browse.addListener(
        SWT.Selection,
        event ->
            FileChooser.existing(cell.getShell(), folder(), row.setting.extensions().get())
                .ifPresent(file -> enter(row, file::toString)));
    return text -> path.show(text.isEmpty() ? "" : Labels.path(Path.of(text), folder()));
  }

  /** A field that loses the focus as its row goes has nothing left to set. */
  private boolean enter(Row made, Supplier<String> text) {
    return rows.stream()
        .filter(row -> row.key().equals(made.key()))
        .anyMatch(
            row ->
                editing.attempt(
                    "Set " + row.setting.option().label(),
                    old -> row.setting.entered().apply(text.get())));
  }

  private String whole(String path) {
    return path.isEmpty() ? "" : folder().resolve(path).toString();
  }

  private Path folder() {
    return scene.file().getParent();
  }
}
