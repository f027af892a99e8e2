package org.cga.lang.ui.projects;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.program.DesignReader;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Where on disk Eclipse's buffers, documents, inputs and resources lie, and the way back. */
public final class Locations {
  private Locations() {}

  /** The buffers of all files that are open in an editor, in a project or not. */
  public static Map<Path, ITextFileBuffer> openBuffers() {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    Map<Path, ITextFileBuffer> buffers = new HashMap<>();
    Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Arrays::stream)
        .filter(ITextFileBuffer.class::isInstance)
        .forEach(
            buffer -> of(buffer).ifPresent(file -> buffers.put(file, (ITextFileBuffer) buffer)));
    return buffers;
  }

  public static Optional<Path> of(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore()).flatMap(store -> of(store.toURI()));
  }

  public static Optional<Path> of(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .flatMap(Locations::of)
        .or(() -> DesignDocuments.shared().fileOf(document));
  }

  public static Optional<Path> of(IEditorInput input) {
    return input instanceof IURIEditorInput file ? of(file.getURI()) : Optional.empty();
  }

  public static Optional<Path> of(IResource resource) {
    return of(resource.getLocationURI());
  }

  /** The first selected file or folder. */
  public static Optional<Path> of(IStructuredSelection selection) {
    return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
        .flatMap(Locations::of);
  }

  public static Optional<Path> of(URI uri) {
    boolean onDisk = uri != null && "file".equals(uri.getScheme());
    return onDisk ? Optional.of(Path.of(uri).normalize()) : Optional.empty();
  }

  /** The buffer of a file that is open in an editor. */
  public static Optional<ITextFileBuffer> bufferOf(Path file) {
    return Optional.ofNullable(openBuffers().get(file));
  }

  /** The text that an editor shows of a file: for a design its rules, and not its buffer's JSON. */
  public static Optional<IDocument> documentOf(Path file) {
    return DesignReader.isDesign(file.toString())
        ? DesignDocuments.shared().documentOf(file)
        : bufferOf(file).map(ITextFileBuffer::getDocument);
  }

  /** The marks on {@link #documentOf that text}. */
  public static Optional<IAnnotationModel> annotationsOf(Path file) {
    return DesignReader.isDesign(file.toString())
        ? DesignDocuments.shared().annotationsOf(file)
        : bufferOf(file).map(ITextFileBuffer::getAnnotationModel);
  }

  /** Lets Eclipse know that a file was written or deleted, if it lies in a project. */
  public static void refresh(Path file) {
    inProject(file)
        .ifPresent(
            changed ->
                Job.createSystem(
                        "Refreshing " + file,
                        (ICoreRunnable)
                            monitor ->
                                changed.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor))
                    .schedule());
  }

  /** The file of an open project that lies at this place. */
  public static Optional<IFile> inProject(Path file) {
    IFile[] files = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
    return Arrays.stream(files).filter(found -> found.getProject().isOpen()).findFirst();
  }
}
