package org.cga.lang.ide.internal.rpc;

import com.google.common.base.Throwables;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Sets up the listening end of a connection. */
public final class Listeners {
  private Listeners() {}

  /**
   * The thread that reads messages. It does not keep the program alive, since a read of standard
   * input cannot be interrupted. Shut it down once it listens.
   */
  public static ExecutorService until(String name, Runnable whenInputEnds) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Runnable listening =
              () -> {
                try {
                  work.run();
                } finally {
                  whenInputEnds.run();
                }
              };
          Thread thread = new Thread(listening, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** The answer to a request that failed. The trace of a fault of ours goes to the log. */
  public static ResponseError inWords(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (cause instanceof UnsupportedOperationException && cause.getMessage() == null) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "This request is not supported.", null);
    }
    Logger.getLogger(Listeners.class.getName()).log(Level.SEVERE, "A request failed", failure);
    return new ResponseError(ResponseErrorCode.InternalError, "The request failed: " + cause, null);
  }
}
