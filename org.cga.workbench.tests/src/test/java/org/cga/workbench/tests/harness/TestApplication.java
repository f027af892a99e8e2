package org.cga.workbench.tests.harness;

import org.cga.lang.ui.internal.product.WorkbenchApplication;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;

/** Starts the real workbench, runs the tests on its UI thread, and exits with 1 unless all pass. */
public final class TestApplication implements IApplication {
  private volatile boolean passed;

  @Override
  public Integer start(IApplicationContext context) throws Exception {
    TestableObject workbench = PlatformUI.getTestableObject();
    workbench.setTestHarness(
        () -> {
          workbench.testingStarting();
          try {
            workbench.runTest(() -> passed = TestRun.run());
          } finally {
            workbench.testingFinished();
          }
        });
    WorkbenchApplication.ideApplication().start(context);
    // Keeps the launcher from reporting the exit code in a dialog.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return passed ? 0 : 1;
  }

  @Override
  public void stop() {
    PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
  }
}
