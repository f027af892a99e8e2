package org.cga.lang.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.check.Recoding;
import org.cga.lang.ide.refactor.ExtractAttribute;
import org.cga.lang.ide.refactor.ExtractRule;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.Refactoring;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.runtime.resource.Resource;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Problems with their fixes, refactorings, and indenting. */
final class EditRequests {
  private EditRequests() {}

  static Diagnostic diagnostic(FileProblems found, Problem problem) {
    Code code = problem.code();
    Diagnostic diagnostic =
        new Diagnostic(
            Ranges.of(found.source(), found.visibleSpan(problem)),
            problem.message(),
            code.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "cga",
            code.id());
    if (code == Code.UNUSED || code == Code.UNREACHABLE) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  /** The extractions are tried out, which takes time, so only when the author asks. */
  static List<CodeAction> actions(Documents documents, Sources sources, CodeActionParams request) {
    Resource file = documents.file(request.getTextDocument().getUri());
    FileProblems found = FileProblems.of(sources, file);
    Span selection = Ranges.span(found.source(), request.getRange());
    List<CodeAction> actions = new ArrayList<>();
    for (Problem problem : found.problemsNear(selection.start())) {
      for (Recoding recoding : found.recodings(problem)) {
        CodeAction action = RecodeCommand.action(request.getTextDocument().getUri(), recoding);
        action.setDiagnostics(List.of(diagnostic(found, problem)));
        actions.add(action);
      }
      for (Fix fix : problem.fixes()) {
        FileEdits edits = new FileEdits(file, found.source().text(), List.of(Edit.of(fix)));
        CodeAction action =
            action(fix.title(), CodeActionKind.QuickFix, edit(documents, List.of(edits)));
        action.setDiagnostics(List.of(diagnostic(found, problem)));
        actions.add(action);
      }
    }
    if (request.getContext().getTriggerKind() != CodeActionTriggerKind.Automatic) {
      extraction(documents, "Extract rule", () -> ExtractRule.of(sources, file, selection))
          .ifPresent(actions::add);
      extraction(
              documents,
              "Extract attribute",
              () -> ExtractAttribute.at(sources, file, selection.start()))
          .ifPresent(actions::add);
    }
    return actions;
  }

  static WorkspaceEdit edit(Documents documents, List<FileEdits> changes) {
    Map<String, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (FileEdits change : changes) {
      byFile.put(
          documents.uriOf(change.file()),
          Ranges.edits(new SourceText(change.file(), change.text()), change.edits()));
    }
    return new WorkspaceEdit(byFile);
  }

  /** One level of indentation, for typing and formatting alike. */
  static String stepOf(FormattingOptions options) {
    return options.isInsertSpaces() ? " ".repeat(options.getTabSize()) : "\t";
  }

  static List<TextEdit> indentation(SourceText source, DocumentOnTypeFormattingParams typed) {
    String text = source.text();
    int caret = Ranges.offset(source, typed.getPosition());
    if (!typed.getCh().equals("\n")) {
      return Ranges.edits(source, Indentation.ofClosingBracket(text, caret - 1).stream().toList());
    }
    int line = Lines.start(text, caret);
    int previousEnd =
        Ranges.offset(source, new Position(typed.getPosition().getLine() - 1, Integer.MAX_VALUE));
    String step = stepOf(typed.getOptions());
    Span present = new Span(line, line + Lines.indentation(text, line).length());
    Edit edit =
        Indentation.ofClosingBracket(text, present.end())
            .orElseGet(() -> new Edit(present, Indentation.afterBreak(text, previousEnd, step)));
    return Ranges.edits(source, List.of(edit));
  }

  private static Optional<CodeAction> extraction(
      Documents documents, String title, Supplier<Refactoring> prepare) {
    try {
      Refactoring refactoring = prepare.get();
      return Optional.of(
          action(
              title,
              CodeActionKind.RefactorExtract,
              edit(documents, refactoring.edits(refactoring.suggestedName()))));
    } catch (RefusedException notHere) {
      return Optional.empty();
    }
  }

  private static CodeAction action(String title, String kind, WorkspaceEdit edit) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edit);
    return action;
  }
}
