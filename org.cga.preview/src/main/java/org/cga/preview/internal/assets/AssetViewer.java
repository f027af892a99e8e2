package org.cga.preview.internal.assets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cga.lang.ide.assets.Fact;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/**
 * An editor that only shows its file: a picture above a table of facts. It reads in the background,
 * reads again when assets change, follows a renamed file and closes with a deleted one.
 */
public abstract class AssetViewer extends EditorPart {
  private static final int MOST_UNFOLDED = 4;

  /** What was read; {@code show} puts the picture up, on the UI thread. */
  record Reading(List<Fact> facts, Runnable show) {}

  private final Job reading =
      Job.createSystem("Reading an asset", (ICoreRunnable) monitor -> readAndShow());
  private final IResourceChangeListener follower = this::follow;
  private Control picture;
  private TreeViewer table;

  /** Makes the control of the picture. Buttons go into the row above it. */
  abstract Control createPicture(Composite parent, Composite buttons);

  /** Called off the UI thread. */
  abstract Reading read(Resource file) throws IOException;

  final void readAgain() {
    reading.schedule();
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (Locations.of(input).isEmpty()) {
      throw new PartInitException(input.getName() + " is no file on disk.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    Composite above = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(above);
    Composite buttons = new Composite(above, SWT.NONE);
    RowLayoutFactory.swtDefaults().spacing(12).center(true).applyTo(buttons);
    picture = createPicture(above, buttons);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(picture);
    table = Columns.tree(sash);
    table.getTree().setHeaderVisible(false);
    Columns.add(table, "Name", SWT.LEFT, 1, Columns.text(Fact.class, Fact::name));
    Columns.add(table, "Value", SWT.LEFT, 2, Columns.text(Fact.class, Fact::value));
    table.setContentProvider(new RowContent<>(Fact.class, Fact::details));
    table.setInput(List.of(new Fact("Reading…", "", List.of())));
    sash.setWeights(10 - factsWeight(), factsWeight());

    AssetChanges changes = AssetChanges.listen(this::readAgain);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(follower, IResourceChangeEvent.POST_CHANGE);
    sash.addDisposeListener(
        event -> {
          changes.stop();
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(follower);
        });
    readAgain();
  }

  /** The tenths of the height that the table gets. */
  abstract int factsWeight();

  final Path location() {
    return Locations.of(getEditorInput()).orElseThrow();
  }

  private void readAndShow() {
    Reading result = readOrExplain();
    UiThread.later(
        () -> {
          if (!picture.isDisposed()) {
            table.setInput(result.facts);
            result.facts.stream()
                .filter(
                    fact -> fact.details().size() <= MOST_UNFOLDED && !fact.name().equals("Size"))
                .forEach(fact -> table.expandToLevel(fact, 2));
            result.show.run();
          }
        });
  }

  private Reading readOrExplain() {
    try {
      return read(EditedWorkspace.open(location()));
    } catch (IOException unreadable) {
      String reason = IoProblems.describe(unreadable);
      return new Reading(
          List.of(new Fact("Cannot be read", reason, List.of())), () -> showFailure(reason));
    }
  }

  /** Takes the picture's place. */
  abstract void showFailure(String reason);

  private void follow(IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(getEditorInput());
    IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
    if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
      return;
    }
    IPath target = delta.getMovedToPath();
    UiThread.later(
        () -> {
          if (target == null) {
            getSite().getPage().closeEditor(this, false);
          } else if (!picture.isDisposed()) {
            setInputWithNotify(new FileEditorInput(file.getWorkspace().getRoot().getFile(target)));
            setPartName(target.lastSegment());
            readAgain();
          }
        });
  }

  @Override
  public void setFocus() {
    picture.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }

  /** Adds a check box to the row above the picture. */
  static void addSwitch(Composite buttons, String label, String tip, Consumer<Boolean> change) {
    Button box = new Button(buttons, SWT.CHECK);
    box.setText(label);
    box.setToolTipText(tip);
    box.addListener(SWT.Selection, event -> change.accept(box.getSelection()));
  }
}
