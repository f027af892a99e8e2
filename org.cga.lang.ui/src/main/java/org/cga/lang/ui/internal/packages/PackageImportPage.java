package org.cga.lang.ui.internal.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Asks for a package, and for the folder that is to hold its projects. */
final class PackageImportPage extends WizardPage {
  private final Optional<Path> selected;
  private PathField rulePackage;
  private PathField folder;

  PackageImportPage(Optional<Path> selected) {
    super("package");
    this.selected = selected;
    setTitle("Import a rule package");
    setDescription("Each project in the package becomes a folder. No file is replaced.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    Path home = Path.of(System.getProperty("user.home"));
    rulePackage =
        new PathField(
            page,
            "&Package",
            selected.orElse(home),
            start -> FileChooser.existing(getShell(), start, List.of("rpk")));
    folder =
        new PathField(
            page,
            "&Into folder",
            home.resolve("CGA"),
            start -> FileChooser.folder(getShell(), start));
    rulePackage.onChange(this::validate);
    folder.onChange(this::validate);
    setControl(page);
    setPageComplete(problem().isEmpty());
  }

  Path file() {
    return rulePackage.path().orElseThrow();
  }

  Path folder() {
    return folder.path().orElseThrow();
  }

  private void validate() {
    setErrorMessage(problem().orElse(null));
    setPageComplete(problem().isEmpty());
  }

  private Optional<String> problem() {
    if (rulePackage.path().filter(Files::isRegularFile).isEmpty()) {
      return Optional.of("Choose an .rpk file.");
    }
    return folder.path().filter(path -> !Files.isRegularFile(path)).isEmpty()
        ? Optional.of("Enter the whole path of a folder.")
        : Optional.empty();
  }
}
