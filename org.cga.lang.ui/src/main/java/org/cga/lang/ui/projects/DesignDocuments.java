package org.cga.lang.ui.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.lang.source.UnitLoader;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.IoProblems;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;

/** Gives an editor the rules of a Visual CGA design, to be read, in place of the file's JSON. */
public final class DesignDocuments extends AbstractDocumentProvider {
  private static final DesignDocuments SHARED = new DesignDocuments();

  /** May be read on any thread. */
  private final Map<Path, ElementInfo> open = new ConcurrentHashMap<>();

  private DesignDocuments() {}

  public static DesignDocuments shared() {
    return SHARED;
  }

  /** Takes up what another program has saved meanwhile. */
  public void refresh(Path design) {
    documentOf(design)
        .ifPresent(
            document -> {
              String text = textOf(design);
              if (!text.equals(document.get())) {
                document.set(text);
              }
            });
  }

  Optional<IDocument> documentOf(Path design) {
    return Optional.ofNullable(open.get(design)).map(info -> info.fDocument);
  }

  Optional<IAnnotationModel> annotationsOf(Path design) {
    return Optional.ofNullable(open.get(design)).map(info -> info.fModel);
  }

  Optional<Path> fileOf(IDocument document) {
    return open.keySet().stream()
        .filter(design -> documentOf(design).filter(document::equals).isPresent())
        .findFirst();
  }

  /** A refusal stands as a comment. */
  private static String textOf(Path design) {
    try {
      return DecodedText.of(UnitLoader.rulesOf(EditedWorkspace.open(design)).read()).text();
    } catch (IOException refused) {
      return "// " + design.getFileName() + " cannot be read: " + IoProblems.describe(refused);
    }
  }

  private static Path pathOf(Object input) {
    return Locations.of((IEditorInput) input).orElseThrow();
  }

  @Override
  protected ElementInfo createElementInfo(Object input) throws CoreException {
    ElementInfo info = super.createElementInfo(input);
    open.put(pathOf(input), info);
    return info;
  }

  @Override
  protected void disposeElementInfo(Object input, ElementInfo info) {
    open.values().remove(info);
  }

  @Override
  protected IDocument createDocument(Object input) {
    return new Document(textOf(pathOf(input)));
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object input) {
    return new AnnotationModel();
  }

  @Override
  public boolean canSaveDocument(Object input) {
    return false;
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
      throws CoreException {
    throw new CoreException(Status.error("A design cannot be saved. Convert it to a rule file."));
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }
}
