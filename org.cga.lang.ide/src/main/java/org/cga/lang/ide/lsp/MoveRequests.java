package org.cga.lang.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.move.MovePlan;
import org.cga.lang.ide.sources.FileUris;
import org.cga.lang.ide.sources.Sources;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** Answers a client that is about to rename or move files and folders. */
record MoveRequests(Documents documents, LanguageClient client, Abilities abilities) {
  static FileOperationsServerCapabilities capabilities() {
    FileOperationsServerCapabilities offered = new FileOperationsServerCapabilities();
    offered.setWillRename(
        new FileOperationOptions(
            List.of(new FileOperationFilter(new FileOperationPattern("**/*"), "file"))));
    return offered;
  }

  /** What the edit cannot do is shown as a warning. */
  WorkspaceEdit edit(Sources sources, RenameFilesParams request) {
    Map<Path, Path> moves = new LinkedHashMap<>();
    for (FileRename rename : request.getFiles()) {
      FileUris.pathOf(rename.getOldUri())
          .ifPresent(
              from -> FileUris.pathOf(rename.getNewUri()).ifPresent(to -> moves.put(from, to)));
    }
    if (moves.isEmpty()) {
      return null;
    }
    Path inside = MovePlan.fileAt(moves.keySet().iterator().next());
    MovePlan plan = MovePlan.of(sources, documents.onDisk(inside).workspace(), moves);
    plan.warnings().forEach(this::warn);
    WorkspaceEdit texts = EditRequests.edit(documents, plan.edits());
    if (!abilities.renamesFiles()) {
      plan.companions().forEach((from, to) -> warn("Rename " + from + " to " + to + " as well."));
      return texts;
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    texts
        .getChanges()
        .forEach(
            (uri, edits) ->
                changes.add(
                    Either.forLeft(
                        new TextDocumentEdit(
                            new VersionedTextDocumentIdentifier(uri, null),
                            edits.stream()
                                .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                                .toList()))));
    plan.companions()
        .forEach(
            (from, to) ->
                changes.add(
                    Either.forRight(
                        new RenameFile(from.toUri().toString(), to.toUri().toString()))));
    return new WorkspaceEdit(changes);
  }

  private void warn(String message) {
    client.showMessage(new MessageParams(MessageType.Warning, message));
  }
}
