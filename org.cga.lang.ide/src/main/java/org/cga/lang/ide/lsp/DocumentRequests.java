package org.cga.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ide.format.Formatter;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.refactor.Rename;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.search.Definitions;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.ide.text.TokenList;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.Resource;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Hands each request about a document to its service. */
final class DocumentRequests implements TextDocumentService {
  private final Documents documents;
  private final Specimens specimens = new Specimens(ContentLoader.standard());
  private volatile Abilities client = Abilities.NONE;

  DocumentRequests(Documents documents) {
    this.documents = documents;
  }

  void setAbilities(Abilities abilities) {
    client = abilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    documents.edit(opened.getTextDocument().getUri(), opened.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams changed) {
    changed
        .getContentChanges()
        .forEach(change -> documents.edit(changed.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    documents.close(closed.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams saved) {
    documents.filesChanged();
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams request) {
    return documents.at(
        request, (unit, caret) -> Either.forRight(AssistRequests.completions(unit, caret, client)));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams request) {
    return documents.at(request, AssistRequests::signatures);
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams request) {
    return documents.at(
        request,
        (unit, caret) -> AssistRequests.hover(unit, caret, client.prefersMarkdown(), specimens));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams request) {
    return documents.about(
        request.getTextDocument(), unit -> AssistRequests.hints(unit, request.getRange()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
    return documents.about(request.getTextDocument(), Colours::tokens);
  }

  @Override
  public CompletableFuture<List<ColorInformation>> documentColor(DocumentColorParams request) {
    return documents.about(request.getTextDocument(), Colours::literals);
  }

  @Override
  public CompletableFuture<List<ColorPresentation>> colorPresentation(
      ColorPresentationParams request) {
    return CompletableFuture.completedFuture(List.of(Colours.written(request.getColor())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams request) {
    return documents.at(
        request,
        (unit, caret) ->
            Either.forLeft(
                Definitions.at(unit, caret).stream()
                    .flatMap(found -> found.targets().stream())
                    .map(target -> documents.locate(target.place()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
    Resource file = documents.file(request.getTextDocument().getUri());
    return documents.answer(
        sources ->
            sources
                .read(
                    file,
                    unit ->
                        References.symbolAt(
                            unit, Ranges.offset(unit.source(), request.getPosition())))
                .stream()
                .flatMap(symbol -> References.to(sources, symbol).stream())
                .filter(
                    mention -> !mention.declares() || request.getContext().isIncludeDeclaration())
                .map(mention -> documents.locate(mention.location().place()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams request) {
    return documents.at(
        request,
        (unit, caret) ->
            NameIndex.of(unit).alike(caret).stream()
                .map(name -> new DocumentHighlight(Ranges.of(unit.source(), name.span())))
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams request) {
    return documents.about(
        request.getTextDocument(),
        unit -> {
          List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
          for (OutlineEntry entry : OutlineEntry.of(unit)) {
            DocumentSymbol tree = StructureRequests.symbol(unit.source(), entry);
            if (client.takesSymbolTrees()) {
              symbols.add(Either.forRight(tree));
            } else {
              StructureRequests.flattened(tree, request.getTextDocument().getUri(), null)
                  .forEach(symbol -> symbols.add(Either.forLeft(symbol)));
            }
          }
          return symbols;
        });
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
    return documents.about(
        request.getTextDocument(),
        unit ->
            Folds.of(TokenList.of(unit)).stream()
                .map(fold -> StructureRequests.fold(unit.source(), fold))
                .toList());
  }

  @Override
  public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams request) {
    return documents.at(
        request,
        (unit, caret) ->
            CallNode.at(unit, caret).map(node -> StructureRequests.item(documents, node)).stream()
                .toList());
  }

  @Override
  public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
      CallHierarchyIncomingCallsParams request) {
    return documents.answer(
        sources ->
            StructureRequests.node(documents, sources, request.getItem()).stream()
                .flatMap(node -> node.callers(sources).stream())
                .map(
                    caller ->
                        new CallHierarchyIncomingCall(
                            StructureRequests.item(documents, caller),
                            StructureRequests.calls(caller)))
                .toList());
  }

  @Override
  public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
      CallHierarchyOutgoingCallsParams request) {
    return documents.answer(
        sources ->
            StructureRequests.node(documents, sources, request.getItem()).stream()
                .flatMap(node -> node.callees(sources).stream())
                .map(
                    callee ->
                        new CallHierarchyOutgoingCall(
                            StructureRequests.item(documents, callee),
                            StructureRequests.calls(callee)))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams request) {
    return documents.answer(
        sources -> {
          Rename rename = renameAt(sources, request);
          Resource file = documents.file(request.getTextDocument().getUri());
          Range name = sources.read(file, unit -> Ranges.of(unit.source(), rename.chosen().span()));
          return Either3.forSecond(new PrepareRenameResult(name, rename.suggestedName()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
    return documents.answer(
        sources ->
            EditRequests.edit(documents, renameAt(sources, request).edits(request.getNewName())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
    return documents.answer(
        sources ->
            EditRequests.actions(documents, sources, request).stream()
                .flatMap(action -> asClientTakes(action).stream())
                .toList());
  }

  private Optional<Either<Command, CodeAction>> asClientTakes(CodeAction action) {
    return client.takesActionLiterals()
        ? Optional.of(Either.forRight(action))
        : EditCommand.of(action, client).map(Either::forLeft);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
    return documents.about(
        request.getTextDocument(),
        unit ->
            Ranges.edits(
                unit.source(), Formatter.edits(unit, EditRequests.stepOf(request.getOptions()))));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams request) {
    return documents.about(
        request.getTextDocument(), unit -> EditRequests.indentation(unit.source(), request));
  }

  private Rename renameAt(Sources sources, TextDocumentPositionParams caret) {
    Resource file = documents.file(caret.getTextDocument().getUri());
    return Rename.at(
        sources,
        file,
        sources.read(file, unit -> Ranges.offset(unit.source(), caret.getPosition())));
  }
}
