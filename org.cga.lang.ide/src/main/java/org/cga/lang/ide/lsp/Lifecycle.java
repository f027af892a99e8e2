package org.cga.lang.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets messages reach the server only from {@code initialize} to {@code shutdown}. Outside that,
 * requests get an error, and notifications but {@code exit} are dropped.
 */
final class Lifecycle {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private Phase phase = Phase.NEW;
  private MessageConsumer toClient;

  /** The launcher passes the consumers of both directions through here. */
  MessageConsumer guard(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> admit(message, consumer);
    }
    toClient = consumer;
    return consumer;
  }

  private void admit(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      refusalOf(request.getMethod())
          .ifPresentOrElse(error -> refuse(request, error), () -> pass(request, server));
    } else if (!(message instanceof NotificationMessage notification)
        || phase == Phase.SERVING
        || notification.getMethod().equals("exit")) {
      server.consume(message);
    }
  }

  private Optional<ResponseError> refusalOf(String method) {
    boolean initializes = method.equals("initialize");
    return switch (phase) {
      case NEW ->
          error(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.")
              .filter(any -> !initializes);
      case SERVING ->
          error(ResponseErrorCode.InvalidRequest, "The server is initialized already.")
              .filter(any -> initializes);
      case SHUT_DOWN -> error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    };
  }

  private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
    return Optional.of(new ResponseError(code, message, null));
  }

  private void pass(RequestMessage request, MessageConsumer server) {
    phase = request.getMethod().equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    server.consume(request);
  }

  private void refuse(RequestMessage request, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(error);
    toClient.consume(response);
  }
}
