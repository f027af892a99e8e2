package org.cga.lang.ide.lsp;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cga.lang.ide.check.Recoding;
import org.cga.runtime.resource.IoProblems;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Saves a file as UTF-8. The protocol's edits cannot do so, so the client reloads the file. */
final class RecodeCommand {
  static final String ID = "cga.saveAsUtf8";

  private RecodeCommand() {}

  static CodeAction action(String uri, Recoding recoding) {
    CodeAction action = new CodeAction(recoding.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setCommand(new Command(recoding.title(), ID, List.of(uri, recoding.from().name())));
    return action;
  }

  static CompletableFuture<Object> execute(Documents documents, ExecuteCommandParams request) {
    List<Object> arguments = request.getArguments() == null ? List.of() : request.getArguments();
    if (!(request.getCommand().equals(ID)
        && arguments.size() == 2
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(1) instanceof JsonPrimitive from)) {
      return failure(ResponseErrorCode.InvalidParams, "Give " + ID + " a URI and an encoding.");
    }
    try {
      Recoding.apply(
          Path.of(documents.file(uri.getAsString()).uri()), Charset.forName(from.getAsString()));
    } catch (IOException unsaved) {
      return failure(ResponseErrorCode.RequestFailed, IoProblems.describe(unsaved));
    } catch (IllegalArgumentException unknown) {
      return failure(ResponseErrorCode.InvalidParams, "Unknown: " + unknown.getMessage());
    }
    documents.filesChanged();
    return CompletableFuture.completedFuture(null);
  }

  private static CompletableFuture<Object> failure(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
