package org.cga.lang.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** What the client takes. Whatever it has not announced, it lacks. */
record Abilities(Optional<ClientCapabilities> announced) {
  static final Abilities NONE = new Abilities(Optional.empty());

  private Optional<TextDocumentClientCapabilities> documents() {
    return announced.map(ClientCapabilities::getTextDocument);
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return announced.map(ClientCapabilities::getWorkspace);
  }

  boolean takesSnippets() {
    return documents()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  /** A client that lists its kinds of completion promises to bear all others too. */
  boolean takesLaterKinds() {
    return documents()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItemKind)
        .map(CompletionItemKindCapabilities::getValueSet)
        .isPresent();
  }

  /** It lists the formats in the order of its preference. */
  boolean prefersMarkdown() {
    return documents()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .stream()
        .limit(1)
        .anyMatch(MarkupKind.MARKDOWN::equals);
  }

  boolean takesMarkdownInCompletions() {
    return documents()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getDocumentationFormat)
        .orElse(List.of())
        .contains(MarkupKind.MARKDOWN);
  }

  boolean renamesFiles() {
    return workspace()
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getResourceOperations)
        .orElse(List.of())
        .contains(ResourceOperationKind.Rename);
  }

  boolean takesSymbolTrees() {
    return documents()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean takesActionLiterals() {
    return documents()
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean preparesRenames() {
    return documents()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean appliesEdits() {
    return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  boolean watchesFiles() {
    return workspace()
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }
}
