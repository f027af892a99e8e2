package org.cga.lang.ui.internal.problems;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ui.projects.CgaPreferences;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Checks the rule files that a change may concern. It follows the workspace's changes itself rather
 * than being named in each {@code .project}, so that projects from CityEngine need no change.
 */
public final class RuleBuilder extends Job {
  private static final RuleBuilder INSTANCE = new RuleBuilder();
  private static final int PAUSE_MILLISECONDS = 200;

  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicReference<Changes> pending = new AtomicReference<>(Changes.NONE);

  /** What each file imported when it was last checked. */
  private final Map<IResource, Set<String>> imports = new HashMap<>();

  /** Starts the builder with the workbench. */
  public static final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
      start();
    }
  }

  private RuleBuilder() {
    super("Checking CGA rules");
    setPriority(BUILD);
  }

  /** Checks everything, and from then on what changes. Further calls do nothing. */
  public static void start() {
    if (INSTANCE.started.compareAndSet(false, true)) {
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      workspace.addResourceChangeListener(
          INSTANCE::notice, IResourceChangeEvent.POST_CHANGE | IResourceChangeEvent.POST_BUILD);
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> Display.getCurrent().disposeExec(INSTANCE::cancel));
      CgaPreferences.followForProblems(() -> INSTANCE.add(Changes.EVERYTHING));
      INSTANCE.add(Changes.EVERYTHING);
    }
  }

  /** For a file whose unsaved text has been thrown away. */
  public static void checkAgain(IFile file) {
    INSTANCE.add(Changes.of(file));
  }

  @Override
  public boolean belongsTo(Object family) {
    return RuleBuilder.class.equals(family);
  }

  @Override
  public boolean shouldRun() {
    return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Changes changes = pending.getAndSet(Changes.NONE);
    Sources sources = EditorSources.shared();
    sources.filesChanged();
    Map<Resource, IFile> files = new LinkedHashMap<>();
    for (IFile file : RuleFiles.inWorkspace()) {
      Locations.of(file).ifPresent(path -> files.put(EditedWorkspace.open(path), file));
    }
    List<Resource> due = due(changes, files, sources);
    SubMonitor progress = SubMonitor.convert(monitor, due.size());
    for (Resource file : due) {
      if (progress.isCanceled() || !shouldRun()) {
        pending.accumulateAndGet(changes, Changes::plus);
        return Status.CANCEL_STATUS;
      }
      progress.subTask(file.path());
      ProblemMarkers.show(files.get(file), FileProblems.of(sources, file));
      progress.worked(1);
    }
    return Status.OK_STATUS;
  }

  /**
   * A file that gains or loses an importer is due too: that decides what in it counts as unused.
   */
  private List<Resource> due(Changes changes, Map<Resource, IFile> files, Sources sources) {
    Set<String> importedOrDropped = new HashSet<>();
    Map<IResource, Set<String>> before = new HashMap<>(imports);
    imports.clear();
    files.forEach((file, inProject) -> imports.put(inProject, sources.namesImportedBy(file)));
    for (IResource changed : changes.ruleFiles()) {
      Set<String> old = before.getOrDefault(changed, Set.of());
      Set<String> now = imports.getOrDefault(changed, Set.of());
      Stream.concat(old.stream(), now.stream())
          .filter(name -> old.contains(name) != now.contains(name))
          .forEach(importedOrDropped::add);
    }
    List<Resource> all = List.copyOf(files.keySet());
    Set<Resource> importers =
        sources.importersAmong(all, changes.ruleFiles().stream().map(IResource::getName).toList());
    return all.stream()
        .filter(
            file ->
                changes.everything()
                    || changes.ruleFiles().contains(files.get(file))
                    || importers.contains(file)
                    || importedOrDropped.contains(file.name().toLowerCase(Locale.ROOT))
                    || (changes.assetsAdded() && ProblemMarkers.hasMissingAssets(files.get(file))))
        .toList();
  }

  private void notice(IResourceChangeEvent event) {
    if (event.getType() == IResourceChangeEvent.POST_CHANGE) {
      add(Changes.in(event.getDelta()));
    } else if (event.getBuildKind() == IncrementalProjectBuilder.CLEAN_BUILD) {
      add(Changes.EVERYTHING);
    }
  }

  private void add(Changes changes) {
    if (!changes.equals(Changes.NONE)) {
      pending.accumulateAndGet(changes, Changes::plus);
      schedule(PAUSE_MILLISECONDS);
    }
  }
}
