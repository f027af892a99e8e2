package org.cga.lang.ui.internal.packages;

import java.nio.file.Path;
import java.util.List;
import org.cga.formats.packages.PackagePlan;
import org.cga.lang.ui.projects.Programs;
import org.cga.runtime.decode.ContentLoader;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;

/** What the user has asked to be packed. */
record PackageRequest(Path ruleFile, List<String> includes, boolean allowsMissingFiles) {
  /** Compiles the rules and follows their paths. Not for the UI thread. */
  PackagePlan plan() throws CoreException {
    try {
      PackagePlan plan =
          PackagePlan.of(Programs.compile(ruleFile), includes, ContentLoader.standard());
      return allowsMissingFiles ? plan.allowingMissingFiles() : plan;
    } catch (IllegalArgumentException badInclude) {
      throw new CoreException(Status.error(badInclude.getMessage(), badInclude));
    }
  }
}
