package org.cga.lang.ide.lsp;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** A code action for a client that takes only commands: it gets the edit when it runs this one. */
final class EditCommand {
  static final String ID = "cga.applyEdit";

  private EditCommand() {}

  /** Empty if the client has no way to make the action's edit. */
  static Optional<Command> of(CodeAction action, Abilities client) {
    if (action.getEdit() == null) {
      return Optional.of(action.getCommand());
    }
    return Optional.of(new Command(action.getTitle(), ID, List.of(action.getEdit())))
        .filter(any -> client.appliesEdits());
  }

  static CompletableFuture<Object> execute(LanguageClient client, ExecuteCommandParams request) {
    List<Object> arguments = request.getArguments() == null ? List.of() : request.getArguments();
    if (!(arguments.size() == 1
        && arguments.get(0) instanceof JsonElement json
        && json.isJsonObject())) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, "Give " + ID + " an edit.", null));
    }
    WorkspaceEdit edit =
        new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
    return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(outcome -> null);
  }
}
