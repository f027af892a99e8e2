package org.cga.preview.internal.scenes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.geometry.Bounds;
import org.cga.scene.document.Layer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the kind, the file and the name of a new layer. */
final class AddLayerDialog extends Dialog {
  private final OpenScene scene;
  private final Path start;
  private final Optional<Bounds> taken;

  private Combo kinds;
  private Label message;
  private PathField file;
  private List<Control> fileControls;
  private Text name;
  private String proposedName = "";
  private Optional<Layer> result = Optional.empty();

  private AddLayerDialog(Shell shell, OpenScene scene, Path start, Optional<Bounds> taken) {
    super(shell);
    this.start = start;
    this.scene = scene;
    this.taken = taken;
  }

  /** {@code taken} is the box round the shapes that the scene has. */
  static Optional<Layer> ask(
      Shell shell, OpenScene scene, Optional<Path> file, Optional<Bounds> taken) {
    AddLayerDialog dialog =
        new AddLayerDialog(shell, scene, file.orElse(scene.file().getParent()), taken);
    dialog.open();
    return dialog.result;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Add Layer");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    new Label(area, SWT.NONE).setText("&Kind");
    kinds = new Combo(area, SWT.READ_ONLY);
    kinds.setItems(Stream.of(LayerKind.values()).map(LayerKind::title).toArray(String[]::new));
    kinds.select(0);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(kinds);

    int before = area.getChildren().length;
    file =
        new PathField(
            area,
            "&File",
            start,
            from ->
                FileChooser.existing(
                    getShell(),
                    Files.isDirectory(from) ? from : from.getParent(),
                    kind().extensions()));
    fileControls = Stream.of(area.getChildren()).skip(before).toList();

    new Label(area, SWT.NONE).setText("&Name");
    name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
    message = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(0, convertHeightInCharsToPixels(3))
        .applyTo(message);

    kinds.addListener(SWT.Selection, event -> propose());
    file.onChange(this::propose);
    name.addListener(SWT.Modify, event -> validate());
    return area;
  }

  @Override
  public void create() {
    super.create();
    propose();
  }

  @Override
  protected void okPressed() {
    String chosen = name.getText().strip();
    result = Optional.of(new Layer(chosen, kind().create(chosen, chosenFile(), taken)));
    super.okPressed();
  }

  private LayerKind kind() {
    return List.of(LayerKind.values()).get(kinds.getSelectionIndex());
  }

  private Optional<Path> chosenFile() {
    return file.path().filter(path -> kind().hasFile() && Files.isRegularFile(path));
  }

  private List<String> takenNames() {
    return scene.document().layers().stream().map(Layer::name).toList();
  }

  /** The name follows the file until the user types one. */
  private void propose() {
    fileControls.forEach(control -> control.setEnabled(kind().hasFile()));
    if (name.getText().equals(proposedName)) {
      proposedName =
          Labels.unused(chosenFile().map(PathField::baseName).orElse(kind().title()), takenNames());
      name.setText(proposedName);
    }
    validate();
  }

  private void validate() {
    String entered = name.getText().strip();
    Optional<String> lack = Optional.empty();
    if (kind().hasFile() && chosenFile().isEmpty()) {
      lack = Optional.of("Choose its file.");
    } else if (entered.isEmpty() || takenNames().contains(entered)) {
      lack = Optional.of("Give it a name that no other layer has.");
    }
    message.setText(kind().description() + "\n" + lack.orElse(""));
    getButton(IDialogConstants.OK_ID).setEnabled(lack.isEmpty());
  }
}
