package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.cga.lang.ui.internal.product.CgaPerspective;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class InstallationTest {
  @Test
  void everyBundleResolves() {
    Bundle[] bundles = FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles();

    assertThat(Stream.of(bundles).filter(bundle -> bundle.getState() == Bundle.INSTALLED))
        .isEmpty();
  }

  @Test
  void theWorkbenchOpensInTheCgaPerspective() {
    assertThat(Ui.page().getPerspective().getId()).isEqualTo(CgaPerspective.ID);
  }
}
