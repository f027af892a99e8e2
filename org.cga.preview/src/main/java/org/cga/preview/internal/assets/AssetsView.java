package org.cga.preview.internal.assets;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.move.MovePlan;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.runtime.resource.WorkspacePaths;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/**
 * The assets of the open projects and the libraries, to search, to look at and to drag into rules.
 */
public final class AssetsView extends ViewPart {
  public static final String ID = "org.cga.preview.views.assets";

  /** Files often change in bursts. */
  private static final int SETTLE_MILLISECONDS = 300;

  private static final Map<String, Set<AssetKind>> KINDS =
      ImmutableMap.of(
          "All", EnumSet.allOf(AssetKind.class),
          "Images", Set.of(AssetKind.IMAGE),
          "Models", Set.of(AssetKind.MODEL),
          "Materials", Set.of(AssetKind.MATERIAL),
          "Tables", Set.of(AssetKind.TEXT),
          "Packages", Set.of(AssetKind.PACKAGE));

  private final Job listing =
      Job.createSystem("Listing CGA assets", (ICoreRunnable) monitor -> list());
  private volatile Optional<Path> project = Optional.empty();
  private AssetList all = AssetList.EMPTY;
  private int matches;
  private Text search;
  private Combo kinds;
  private AssetGrid grid;
  private Label status;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(parent);
    search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Words of the path");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    kinds = new Combo(parent, SWT.READ_ONLY);
    kinds.setItems(KINDS.keySet().toArray(String[]::new));
    kinds.select(0);
    grid = new AssetGrid(parent, getSite().getService(Studio.class), this::showStatus);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(grid.canvas());
    status = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).indent(4, 0).hint(0, SWT.DEFAULT).applyTo(status);
    search.addListener(SWT.Modify, event -> filterAnew());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            grid.select(0);
          }
        });
    kinds.addListener(SWT.Selection, event -> filterAnew());
    new AssetActions(getViewSite(), grid, listing::schedule).install();
    follow(parent);
  }

  public AssetGrid grid() {
    return grid;
  }

  @Override
  public void setFocus() {
    grid.canvas().setFocus();
  }

  /** The project of the active editor comes first. */
  private void follow(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    IPartListener2 editors =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            Optional<Path> active = activeProject();
            if (active.isPresent() && !active.equals(project)) {
              project = active;
              listing.schedule();
            }
          }
        };
    page.addPartListener(editors);
    AssetChanges changes = AssetChanges.listen(() -> listing.schedule(SETTLE_MILLISECONDS));
    parent.addDisposeListener(
        event -> {
          page.removePartListener(editors);
          changes.stop();
        });
    project = activeProject();
    listing.schedule();
  }

  private Optional<Path> activeProject() {
    return Optional.ofNullable(getSite().getPage().getActiveEditor())
        .flatMap(RuleFiles::shownIn)
        .filter(file -> !StandInLibrary.holds(file))
        .map(FolderWorkspace::projectOf);
  }

  private void list() {
    Stream<Path> open =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .flatMap(it -> Locations.of(it).stream());
    AssetList found =
        Stream.concat(project.filter(Files::isDirectory).stream(), open)
            .findFirst()
            .map(
                folder ->
                    AssetList.of(
                        EditedWorkspace.open(MovePlan.fileAt(folder)).workspace(),
                        "/" + folder.getFileName()))
            .orElse(AssetList.EMPTY);
    UiThread.later(
        () -> {
          if (!search.isDisposed()) {
            all = found;
            grid.renewPictures();
            filter();
          }
        });
  }

  private void filterAnew() {
    grid.scrollToTop();
    filter();
  }

  private void filter() {
    List<AssetList.Entry> found = all.matching(search.getText(), KINDS.get(kinds.getText()));
    matches = found.size();
    grid.show(found);
  }

  private void showStatus() {
    String count =
        (matches < all.size() ? String.format(Locale.ROOT, "%,d of ", matches) : "")
            + Labels.count(all.size(), "asset");
    status.setText(
        Labels.plain(
            grid.selection()
                .map(asset -> asset.name() + " in " + WorkspacePaths.folderOf(asset.path()))
                .orElse(count)));
  }
}
