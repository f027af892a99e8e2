package org.cga.preview.internal.faces;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.runtime.resource.Resource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Adds labelled fields to a grid of two columns. Each tells of every change. */
record Fields(Composite grid, Runnable changed) {
  private static final int LIST_ROWS = 7;

  Text text(String label, String value) {
    new Label(grid, SWT.NONE).setText(label);
    return textIn(grid, value);
  }

  Text textIn(Composite parent, String value) {
    Text text = fill(new Text(parent, SWT.BORDER));
    text.setText(value);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  /** The receiver is told in place of {@link #changed}. */
  <T> void choice(
      String label, List<T> items, Function<T, String> wording, T first, Consumer<T> receiver) {
    new Label(grid, SWT.NONE).setText(label);
    Combo list = fill(new Combo(grid, SWT.READ_ONLY));
    list.setItems(items.stream().map(wording).toArray(String[]::new));
    list.select(items.indexOf(first));
    list.addListener(SWT.Selection, event -> receiver.accept(items.get(list.getSelectionIndex())));
  }

  /** A label, and beside it room for two controls. */
  Composite pair(String label) {
    new Label(grid, SWT.NONE).setText(label);
    Composite pair = fill(new Composite(grid, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
    return pair;
  }

  Text colour(String label, String value) {
    Composite pair = pair(label);
    Text hex = textIn(pair, value);
    Button choose = new Button(pair, SWT.PUSH);
    choose.setText("Choose…");
    choose.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new ColorDialog(grid.getShell()).open())
                .ifPresent(
                    it -> hex.setText("#%02x%02x%02x".formatted(it.red, it.green, it.blue))));
    return hex;
  }

  /** A list to choose from, which words narrow. Gives the path as the rule file finds it. */
  Supplier<String> asset(String label, List<AssetList.Entry> assets, Resource ruleFile) {
    new Label(grid, SWT.NONE).setText(label);
    Text filter = fill(new Text(grid, SWT.BORDER | SWT.SEARCH));
    filter.setMessage("Part of its name");
    TableViewer list = new TableViewer(grid, SWT.BORDER | SWT.SINGLE | SWT.VIRTUAL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(0, LIST_ROWS * list.getTable().getItemHeight())
        .applyTo(list.getTable());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(it -> ((AssetList.Entry) it).path()));
    Runnable narrow =
        () -> {
          String part = filter.getText().strip().toLowerCase(Locale.ROOT);
          List<AssetList.Entry> found =
              assets.stream()
                  .filter(it -> it.path().toLowerCase(Locale.ROOT).contains(part))
                  .toList();
          list.setInput(found);
          list.setSelection(new StructuredSelection(found.stream().limit(1).toList()));
        };
    narrow.run();
    filter.addListener(SWT.Modify, event -> narrow.run());
    list.addSelectionChangedListener(event -> changed.run());
    return () ->
        Optional.ofNullable((AssetList.Entry) list.getStructuredSelection().getFirstElement())
            .flatMap(AssetList.Entry::file)
            .map(file -> DroppedPaths.pathOf(file, ruleFile))
            .orElse("");
  }

  static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }
}
