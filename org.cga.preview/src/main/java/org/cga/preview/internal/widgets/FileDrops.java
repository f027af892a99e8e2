package org.cga.preview.internal.widgets;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Lets files be dropped on a control, from the Project Explorer or from another program. */
public final class FileDrops {
  private FileDrops() {}

  /** The receiver gets the first file and the place in the control. No file is moved or copied. */
  public static void accept(Control control, BiConsumer<Path, Point> receiver) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    for (int type : new int[] {DND.DragEnter, DND.DragOperationChanged, DND.DropAccept}) {
      target.addListener(type, event -> event.detail = DND.DROP_COPY);
    }
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] files && files.length > 0) {
            Point place = control.toControl(event.x, event.y);
            // The drag must end before a dialog can open.
            control
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!control.isDisposed()) {
                        receiver.accept(Path.of(files[0]).toAbsolutePath().normalize(), place);
                      }
                    });
          }
        });
  }
}
