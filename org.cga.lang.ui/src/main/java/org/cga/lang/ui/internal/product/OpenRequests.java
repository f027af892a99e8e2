package org.cga.lang.ui.internal.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;

/**
 * A folder of the workspace, through which a second {@code cga ide} tells the first what to show.
 * Unlike a port, it is open only to those who may write to the workspace anyway.
 */
public record OpenRequests(Path folder) {
  private static final String EXTENSION = ".request";

  /** The other one may still be starting. If it is no CGA Workbench, it never answers. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final int POLL_MILLISECONDS = 100;

  public static OpenRequests ofWorkspace() {
    Path workspace = IPath.fromOSString(Platform.getInstanceLocation().getURL().getPath()).toPath();
    return new OpenRequests(workspace.resolve(".metadata/.plugins/org.cga.lang.ui/open"));
  }

  /** Tells whether another workbench has the workspace, and has taken the request. */
  public boolean deliver(OpenRequest request, Callable<Boolean> isLocked) throws Exception {
    if (!isLocked.call()) {
      return false;
    }
    Path draft = Files.createTempFile(Files.createDirectories(folder), "", ".draft");
    Properties content = new Properties();
    request.writeTo(content);
    try (OutputStream out = Files.newOutputStream(draft)) {
      content.store(out, null);
    }
    Path file = draft.resolveSibling(draft.getFileName() + EXTENSION);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Files.exists(file) && isLocked.call() && Instant.now().isBefore(deadline)) {
      Thread.sleep(POLL_MILLISECONDS);
    }
    return !Files.deleteIfExists(file);
  }

  /** Takes each request, on the thread that it gives, until that is interrupted. */
  public Thread serve(Consumer<OpenRequest> show) {
    Thread server = new Thread(() -> watch(show), "Waiting for cga ide");
    server.setDaemon(true);
    server.start();
    return server;
  }

  private void watch(Consumer<OpenRequest> show) {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      WatchKey key =
          Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      while (key.reset()) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
          for (Path file : files) {
            take(file, show);
          }
        }
        watcher.take().pollEvents();
      }
    } catch (IOException problem) {
      ILog.of(OpenRequests.class).error("A second 'cga ide' cannot reach this one", problem);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void take(Path file, Consumer<OpenRequest> show) throws IOException {
    Properties content = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      content.load(in);
    } catch (NoSuchFileException withdrawn) {
      return;
    }
    if (Files.deleteIfExists(file)) {
      show.accept(OpenRequest.of(content));
    }
  }
}
