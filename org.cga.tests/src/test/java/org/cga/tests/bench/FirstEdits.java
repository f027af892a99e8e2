package org.cga.tests.bench;

import java.io.IOException;
import org.cga.render.scene.Scene;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.Rehearsal;

/** The first edits in a new process, which opens a rule file as the workbench does. */
final class FirstEdits {
  private static final int EDITS = 3;

  /** The least time between two edits that the preview shows. */
  private static final long TYPING_MILLISECONDS = 300;

  private final ContentLoader loader = ContentLoader.standard();
  private Scene scene = Scene.EMPTY;

  private FirstEdits() {}

  /**
   * Prints the milliseconds of the slowest edit of a window, and of the height. The arguments are
   * whether to rehearse, and the four parameters of {@link BuildingBenchmark}.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Thread rehearsal = new Thread(new FirstEdits()::rehearse);
    if (Boolean.parseBoolean(arguments[0])) {
      rehearsal.start();
    }
    EditedBuilding building = new EditedBuilding(arguments[1], arguments[2]);
    rehearsal.join();
    double window = 0;
    double height = 0;
    for (int edit = 0; edit < EDITS; edit++) {
      window = Math.max(window, time(() -> building.editFirstNumberOf(arguments[3])));
      height = Math.max(height, time(() -> building.editAttribute(arguments[4])));
    }
    System.out.println(window + " " + height);
  }

  private void rehearse() {
    Rehearsal.run(loader, model -> scene = Scene.builder(loader).reusing(scene).add(model).build());
  }

  private static double time(Runnable edit) throws InterruptedException {
    Thread.sleep(TYPING_MILLISECONDS);
    long start = System.nanoTime();
    edit.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
