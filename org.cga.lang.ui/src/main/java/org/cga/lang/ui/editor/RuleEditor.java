package org.cga.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Span;
import org.cga.lang.ui.internal.problems.RuleBuilder;
import org.cga.lang.ui.projects.DesignDocuments;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFileDescriber;
import org.cga.lang.ui.projects.TextEdits;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.StandInLibrary;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The editor of rule files. What it knows of their meaning comes from {@link Reading}s. */
public final class RuleEditor extends TextEditor {
  private static final String KEY_SCOPE = "org.cga.lang.ui.editorScope";
  private static final String MATCHES_BRACKETS = "matchingBrackets";
  private static final String BRACKET_COLOUR = "matchingBracketsColor";

  private final Colouring colouring = new Colouring();
  private final BracketMatcher brackets = new BracketMatcher();
  private final BackgroundReader reader = new BackgroundReader(this);
  private final Highlights highlights = new Highlights();
  private volatile Optional<Reading> reading = Optional.empty();
  private OutlinePage outline;

  /** Created by Eclipse. */
  public RuleEditor() {
    PreferenceStore own = new PreferenceStore();
    own.setValue(MATCHES_BRACKETS, true);
    own.setValue(BRACKET_COLOUR, "150,150,150");
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
    setSourceViewerConfiguration(new EditorConfiguration(this, colouring, getPreferenceStore()));
    RuleBuilder.start();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /** The file with its present text; empty for an input that is no file on disk. */
  public Optional<EditorSources.Version> version() {
    return Optional.ofNullable(getDocumentProvider())
        .map(provider -> provider.getDocument(getEditorInput()))
        .flatMap(EditorSources.Version::of);
  }

  public Span selection() {
    ITextSelection selected = (ITextSelection) getSelectionProvider().getSelection();
    return new Span(selected.getOffset(), selected.getOffset() + selected.getLength());
  }

  /** The last reading, if the text has not changed since. */
  public Optional<Reading> reading() {
    return reading.filter(last -> version().filter(last.version()::equals).isPresent());
  }

  /** Makes edits as one step of the undo history. */
  public void apply(List<Edit> edits) {
    if (edits.isEmpty() || !isEditorInputModifiable() || !validateEditorInputState()) {
      return;
    }
    IRewriteTarget target = getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      TextEdits.of(edits).apply(document(), TextEdit.NONE);
    } catch (BadLocationException stale) {
      throw new IllegalArgumentException("The edits are for another text", stale);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Writes the paths by which these rules find some files. */
  public void insertPaths(List<Path> files, int offset) {
    version().ifPresent(version -> PathDrop.insert(this, version, files, offset));
  }

  /** The standard library is shared by all projects, and is replaced with each release. */
  @Override
  public boolean isEditable() {
    return super.isEditable() && isEditorInputModifiable();
  }

  @Override
  public boolean isEditorInputModifiable() {
    return super.isEditorInputModifiable()
        && Locations.of(getEditorInput()).filter(file -> StandInLibrary.holds(file)).isEmpty();
  }

  /** Shows a note in the status line. */
  public void tell(String message) {
    setStatusLineMessage(message);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ProjectionViewer viewer = viewer();
    ProjectionSupport folding =
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors());
    folding.addSummarizableAnnotationType(ProblemAnnotations.ERROR);
    folding.addSummarizableAnnotationType(ProblemAnnotations.WARNING);
    folding.install();
    viewer.doOperation(ProjectionViewer.TOGGLE);
    Scrubbing.install(this);
    viewer.addPostSelectionChangedListener(event -> caretMoved());
    viewer.addTextListener(
        event ->
            Optional.ofNullable(event.getDocumentEvent()).ifPresent(edit -> reader.readSoon()));
    reader.readSoon();
  }

  /** An imported file may have changed meanwhile. */
  @Override
  public void setFocus() {
    super.setFocus();
    design().ifPresent(DesignDocuments.shared()::refresh);
    reader.readSoon();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    RuleFileDescriber.keepEncoding(document());
    super.doSave(monitor);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type.equals(IContentOutlinePage.class)) {
      if (outline == null || outline.isClosed()) {
        outline = new OutlinePage(this, reading.map(Reading::outline).orElse(List.of()));
      }
      return type.cast(outline);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    reader.cancel();
    Optional<IFile> file = Optional.ofNullable(ResourceUtil.getFile(getEditorInput()));
    super.dispose();
    file.ifPresent(RuleBuilder::checkAgain);
  }

  @Override
  protected void setDocumentProvider(IEditorInput input) {
    if (designOf(input).isPresent()) {
      setDocumentProvider(DesignDocuments.shared());
      setContentDescription(
          "The rules of a Visual CGA design. To edit them, choose Convert to Rule File in the context menu.");
    } else {
      super.setDocumentProvider(input);
    }
  }

  private Optional<Path> design() {
    return designOf(getEditorInput());
  }

  private static Optional<Path> designOf(IEditorInput input) {
    return Locations.of(input).filter(file -> DesignReader.isDesign(file.toString()));
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    fAnnotationAccess = getAnnotationAccess();
    fOverviewRuler = createOverviewRuler(getSharedColors());
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    support.setCharacterPairMatcher(brackets);
    support.setMatchingCharacterPainterPreferenceKeys(MATCHES_BRACKETS, BRACKET_COLOUR);
    super.configureSourceViewerDecorationSupport(support);
  }

  @Override
  protected void installCodeMiningProviders() {
    viewer().setCodeMiningProviders(new ICodeMiningProvider[] {new InlineHints(this)});
  }

  @Override
  protected void installTextDragAndDrop(ISourceViewer viewer) {
    super.installTextDragAndDrop(viewer);
    PathDrop.install(this);
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {KEY_SCOPE});
  }

  @Override
  protected void createActions() {
    super.createActions();
    for (EditorCommand command : EditorCommand.values()) {
      setAction(command.id(), command.actionFor(this));
    }
  }

  void readSoon() {
    reader.readSoon();
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  /** Takes a reading on the UI thread. One of an earlier text is dropped: the next is under way. */
  void show(Reading fresh) {
    if (getSourceViewer() == null || !version().equals(Optional.of(fresh.version()))) {
      return;
    }
    reading = Optional.of(fresh);
    colouring.show(fresh);
    highlights.showFolds(viewer().getProjectionAnnotationModel(), fresh);
    if (ResourceUtil.getFile(getEditorInput()) == null || design().isPresent()) {
      highlights.showProblems(viewer().getAnnotationModel(), fresh.problems());
    }
    if (outline != null) {
      outline.show(fresh.outline());
    }
    viewer().updateCodeMinings();
    caretMoved();
  }

  private void caretMoved() {
    reading()
        .ifPresent(
            current -> {
              int caret = selection().start();
              highlights.showOccurrences(
                  viewer().getAnnotationModel(), current.names().alike(caret));
              if (outline != null) {
                outline.follow(caret);
              }
            });
  }
}
