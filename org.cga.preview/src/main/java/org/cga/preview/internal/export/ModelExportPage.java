package org.cga.preview.internal.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.runtime.Flaw;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.document.SceneFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;

/** Asks for the format, the file and the format's options. */
final class ModelExportPage extends WizardPage {
  private static final String USUAL_EXTENSION = "glb";
  private static final int OPTIONS_HEIGHT = 250;

  private final Path shown;
  private final List<Format> formats;
  private Combo format;
  private PathField target;
  private OptionsForm options;
  private ScrolledComposite scroller;
  private final Map<Flaw, Button> acceptances = new EnumMap<>(Flaw.class);

  /** One of the kinds of file that an encoder writes. */
  private record Format(Encoder encoder, String extension) {
    String title() {
      return encoder.name() + " (." + extension + ")";
    }
  }

  ModelExportPage(Path shown) {
    super("model");
    this.shown = shown;
    formats =
        Extensions.installed().all(Encoder.class).stream()
            .flatMap(
                encoder -> encoder.fileExtensions().stream().map(it -> new Format(encoder, it)))
            .sorted(
                Comparator.comparing((Format it) -> !it.extension.equals(USUAL_EXTENSION))
                    .thenComparing(Format::title))
            .toList();
    setTitle("Export the model of " + shown.getFileName());
    setDescription(
        "It is derived from the unsaved text, with the settings and the scenario that are shown.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    new Label(page, SWT.NONE).setText("&Format");
    format = new Combo(page, SWT.READ_ONLY);
    format.setItems(formats.stream().map(Format::title).toArray(String[]::new));
    format.select(0);
    format.addListener(SWT.Selection, event -> formatChosen());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(format);
    Path proposal =
        FolderWorkspace.projectOf(shown)
            .resolve("models")
            .resolve(shown.getFileName().toString().replace(SceneFile.SUFFIX, ".json"));
    target =
        new PathField(
            page,
            "&To file",
            proposal,
            start -> FileChooser.toSave(getShell(), start, List.of(chosen().extension)));

    Group group = new Group(page, SWT.NONE);
    group.setText("Options");
    group.setLayout(new FillLayout());
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, OPTIONS_HEIGHT)
        .applyTo(group);
    scroller = new ScrolledComposite(group, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Composite body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    options = new OptionsForm(body, this::validate);
    for (Flaw flaw : Flaw.values()) {
      Button box = new Button(page, SWT.CHECK);
      box.setText("Write it even if " + flaw.cause());
      GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
      acceptances.put(flaw, box);
    }
    target.onChange(this::validate);
    setControl(page);
    formatChosen();
  }

  Path file() {
    return target.path().orElseThrow();
  }

  Export export(FolderOutput output) {
    String name = file().getFileName().toString();
    return Export.of(chosen().encoder, output, name)
        .withOptions(options.values())
        .accepting(
            acceptances.keySet().stream()
                .filter(flaw -> acceptances.get(flaw).getSelection())
                .collect(Collectors.toSet()));
  }

  private Format chosen() {
    return formats.get(format.getSelectionIndex());
  }

  private void formatChosen() {
    options.show(chosen().encoder);
    target.setExtension(chosen().extension);
    validate();
  }

  private void validate() {
    Optional<String> problem = target.problemAsFile(chosen().extension);
    try {
      options.validate(chosen().encoder);
    } catch (IllegalArgumentException invalid) {
      problem = problem.or(() -> Optional.of(invalid.getMessage()));
    }
    scroller.setMinHeight(scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty());
  }
}
