package org.cga.preview.internal.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.resource.FolderWorkspace;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;

/** Saves what the preview shows as a PNG file, at twice the size and in the best quality. */
public final class Snapshot {
  private static final int ZOOM = 200;

  private Snapshot() {}

  static void ask(Viewport viewport, PreviewInput input) {
    input
        .file()
        .map(file -> FolderWorkspace.projectOf(file).resolve(PathField.baseName(file) + ".png"))
        .flatMap(
            proposal -> FileChooser.toSave(viewport.canvas().getShell(), proposal, List.of("png")))
        .ifPresent(file -> saving(viewport, file).schedule());
  }

  /** The job that saves the present view. */
  public static Job saving(Viewport viewport, Path file) {
    View view = viewport.view().with(viewport.view().display().with(Display.Quality.BEST));
    return Job.create(
        "Saving " + file.getFileName(),
        (IProgressMonitor monitor) -> {
          try {
            write(viewport.painter().drawAndWait(view, ZOOM), file);
            Locations.refresh(file);
            return Status.OK_STATUS;
          } catch (IOException problem) {
            return Status.error(problem.getMessage());
          } catch (InterruptedException interrupt) {
            return Status.CANCEL_STATUS;
          }
        });
  }

  private static void write(ImageData picture, Path file) throws IOException {
    ImageLoader encoder = new ImageLoader();
    encoder.data = new ImageData[] {picture};
    FolderOutput output = FolderOutput.beside(file);
    try {
      encoder.save(output.create(file.getFileName().toString()), SWT.IMAGE_PNG);
      output.commit();
    } finally {
      output.discard();
    }
  }
}
