package org.cga.lang.ui.editor;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.runtime.resource.Workspace;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.contentmergeviewer.TextMergeViewer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** Eclipse's comparison of texts, in the colours of the editor. */
public final class RuleCompareViewer extends TextMergeViewer {
  private static final int PAUSE_MILLISECONDS = 250;
  private static final String COLOURING = Colouring.class.getName();

  /** What Eclipse asks for the viewer. */
  public static final class Creator implements IViewerCreator {
    @Override
    public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
      return new RuleCompareViewer(parent, configuration);
    }
  }

  private RuleCompareViewer(Composite parent, CompareConfiguration configuration) {
    super(parent, SWT.NONE, configuration);
  }

  @Override
  public String getTitle() {
    return "CGA Compare";
  }

  /** Eclipse calls this for each side as it is made, and again for each input. */
  @Override
  protected void configureTextViewer(TextViewer viewer) {
    SourceViewer side = (SourceViewer) viewer;
    Colouring colouring =
        side.getData(COLOURING) instanceof Colouring known ? known : newColouring(side);
    side.unconfigure();
    side.configure(
        new SourceViewerConfiguration() {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer shown) {
            return colouring;
          }
        });
  }

  private static Colouring newColouring(SourceViewer side) {
    Colouring colouring = new Colouring();
    side.setData(COLOURING, colouring);
    Runnable read = () -> readNames(side, colouring);
    side.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null || event.getText() != null) {
            Display.getCurrent().timerExec(PAUSE_MILLISECONDS, read);
          }
        });
    return colouring;
  }

  /** A side may be an old revision, so it is read on its own, without what it imports. */
  private static void readNames(SourceViewer side, Colouring colouring) {
    Display display = Display.getCurrent();
    String text = textOf(side).orElse("");
    String path = "/compared/rules.cga";
    Workspace alone = Workspace.inMemory(Map.of(path, text.getBytes(StandardCharsets.UTF_8)));
    Job.createSystem(
            "Reading compared rules",
            (IProgressMonitor monitor) -> {
              Optional<NameIndex> names =
                  EditorSources.shared().tryToRead(alone.find(path).orElseThrow(), NameIndex::of);
              if (names.isPresent() && !display.isDisposed()) {
                display.asyncExec(
                    () -> textOf(side).ifPresent(stillOpen -> colouring.show(text, names.get())));
              }
            })
        .schedule();
  }

  private static Optional<String> textOf(SourceViewer side) {
    return Optional.ofNullable(side.getDocument()).map(IDocument::get);
  }
}
