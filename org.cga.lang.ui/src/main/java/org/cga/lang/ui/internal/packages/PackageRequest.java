package org.cga.lang.ui.internal.packages;

import java.nio.file.Path;
import java.util.List;
import org.cga.formats.packages.PackagePlan;
import org.cga.lang.ui.projects.Programs;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.compiled.CgbCompiler;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;

/** What the user has asked to be packed. */
record PackageRequest(
    Path ruleFile, List<String> includes, boolean allowsMissingFiles, boolean keepsSource) {
  /** Compiles the rules and follows their paths. Not for the UI thread. */
  PackagePlan plan() throws CoreException {
    try {
      Program program = Programs.compile(ruleFile);
      PackagePlan plan = PackagePlan.of(program, includes, ContentLoader.standard());
      return CgbCompiler.addTo(
          allowsMissingFiles ? plan.allowingMissingFiles() : plan, program, keepsSource);
    } catch (IllegalArgumentException badInclude) {
      throw new CoreException(Status.error(badInclude.getMessage(), badInclude));
    }
  }
}
