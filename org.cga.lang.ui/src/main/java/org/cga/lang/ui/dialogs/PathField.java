package org.cga.lang.ui.dialogs;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.extension.Extensions;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A label, a path as text and a Browse button, in a parent with three columns. */
public final class PathField {
  private static final int WIDTH = 380;

  private final Text text;
  private String lastExtension = "";

  /** {@code browse} opens a dialog that starts at the given path. */
  public PathField(
      Composite parent, String label, Path initial, Function<Path, Optional<Path>> browse) {
    new Label(parent, SWT.NONE).setText(label);
    text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(text);
    set(initial);
    Button button = new Button(parent, SWT.PUSH);
    button.setText("Browse…");
    button.addListener(
        SWT.Selection, event -> browse.apply(path().orElse(initial)).ifPresent(this::set));
  }

  public void onChange(Runnable listener) {
    text.addModifyListener(event -> listener.run());
  }

  public void set(Path path) {
    text.setText(path.toString());
    text.setSelection(text.getCharCount());
  }

  /** The path, if the text is a whole one that names more than a root. */
  public Optional<Path> path() {
    try {
      return Optional.of(Path.of(text.getText().strip()).normalize())
          .filter(path -> path.isAbsolute() && path.getFileName() != null);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** Replaces the extension that was set last, which may have two parts, or else any other. */
  public void setExtension(String extension) {
    String older = "." + lastExtension;
    lastExtension = extension;
    path()
        .ifPresent(
            path -> {
              String name = path.getFileName().toString();
              String base =
                  name.endsWith(older)
                      ? name.substring(0, name.length() - older.length())
                      : baseName(path);
              set(path.resolveSibling(base + "." + extension));
            });
  }

  /** Why a file with this extension cannot be written there, if it cannot. */
  public Optional<String> problemAsFile(String extension) {
    if (path().isEmpty()) {
      return Optional.of("Enter the whole path of the file to write.");
    }
    Path file = path().get();
    if (Files.isDirectory(file)) {
      return Optional.of(file + " is a folder.");
    }
    return Extensions.hasEnding(file.getFileName().toString(), extension)
        ? Optional.empty()
        : Optional.of("The file's name must end in ." + extension);
  }

  /** A file's name without its extension. */
  public static String baseName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
