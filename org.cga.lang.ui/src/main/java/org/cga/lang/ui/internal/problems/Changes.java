package org.cga.lang.ui.internal.problems;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;

/** What has happened in the workspace, as far as it can alter the problems of rule files. */
record Changes(Set<IResource> ruleFiles, boolean assetsAdded, boolean everything) {
  static final Changes NONE = new Changes(Set.of(), false, false);
  static final Changes EVERYTHING = new Changes(Set.of(), false, true);

  static Changes of(IResource ruleFile) {
    return new Changes(Set.of(ruleFile), false, false);
  }

  /** Any file may need a project that opens or closes, or an asset that goes. */
  static Changes in(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource.getName().startsWith(".")) {
      return NONE;
    } else if ((delta.getFlags() & IResourceDelta.OPEN) != 0) {
      return EVERYTHING;
    } else if (resource.getType() != IResource.FILE) {
      return Stream.of(delta.getAffectedChildren()).map(Changes::in).reduce(NONE, Changes::plus);
    } else if (RuleFiles.isRuleFile(resource.getFullPath().toPath())) {
      boolean changed =
          delta.getKind() != IResourceDelta.CHANGED
              || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
      return changed ? of(resource) : NONE;
    }
    return new Changes(
        Set.of(),
        delta.getKind() == IResourceDelta.ADDED,
        delta.getKind() == IResourceDelta.REMOVED);
  }

  Changes plus(Changes more) {
    Set<IResource> files = new HashSet<>(ruleFiles);
    files.addAll(more.ruleFiles);
    return new Changes(files, assetsAdded || more.assetsAdded, everything || more.everything);
  }
}
