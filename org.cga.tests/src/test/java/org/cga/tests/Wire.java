package org.cga.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

/** A client's end of a server that speaks JSON in frames, as LSP and DAP do. */
final class Wire {
  /** Serves on two streams until it is told to end. */
  interface Server {
    void serve(InputStream in, OutputStream out) throws InterruptedException;
  }

  private final InputStream fromServer;
  private final OutputStream toServer;
  private final FutureTask<Void> served;
  private final List<JsonObject> received = new ArrayList<>();

  Wire(Server server) throws IOException {
    Pipe requests = Pipe.open();
    Pipe responses = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    fromServer = Channels.newInputStream(responses.source());
    served =
        new FutureTask<>(
            () -> {
              try (OutputStream out = Channels.newOutputStream(responses.sink())) {
                server.serve(Channels.newInputStream(requests.source()), out);
              }
              return null;
            });
    new Thread(served).start();
  }

  /** The JSON may be lenient, with bare names and single quotes. */
  void send(String json) throws IOException {
    byte[] body = JsonParser.parseString(json).toString().getBytes(StandardCharsets.UTF_8);
    toServer.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    toServer.write(body);
  }

  /**
   * Reads on to a message with this member. Any that came earlier is passed, so order is tested.
   */
  JsonObject next(String member, String value) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        int letter = fromServer.read();
        if (letter < 0) {
          throw new EOFException("no " + member + " " + value + " in " + received);
        }
        header.append((char) letter);
      }
      byte[] json =
          fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
      JsonObject message =
          JsonParser.parseString(new String(json, StandardCharsets.UTF_8)).getAsJsonObject();
      received.add(message);
      if (message.has(member) && message.get(member).getAsString().equals(value)) {
        return message;
      }
    }
  }

  /** All that has been read so far. */
  List<JsonObject> received() {
    return received;
  }

  void awaitEnd() throws Exception {
    served.get();
    toServer.close();
  }
}
