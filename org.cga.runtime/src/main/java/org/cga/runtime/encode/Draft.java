package org.cga.runtime.encode;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.UUID;
import org.cga.runtime.log.Log;
import org.cga.runtime.resource.IoProblems;

/**
 * The new content of a file, kept under a hidden name until it is complete. The file keeps its
 * permissions, its owner and its other names. Each failure names the file.
 */
final class Draft {

  private static final OutputStream CLOSED =
      new OutputStream() {
        @Override
        public void write(int value) throws IOException {
          throw new IOException("it is closed");
        }
      };

  private final Path target;
  private final Path location;
  private final OutputStream stream;

  /** Whether renaming the draft would lose something of the file, so that it must be copied in. */
  private final boolean fillsTarget;

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  /** The target is no symbolic link to a regular file, and its folder exists. */
  Draft(Path target) throws IOException {
    this.target = target;
    boolean exists = Files.exists(target);
    boolean canRename =
        !exists || (Files.isRegularFile(target) && Files.isWritable(target.getParent()));
    try {
      location =
          canRename
              ? Files.createFile(target.resolveSibling(".cga-" + UUID.randomUUID() + ".part"))
              : Files.createTempFile("cga-", ".part");
      stream = new NamingStream(new BufferedOutputStream(Files.newOutputStream(location)));
    } catch (IOException refused) {
      throw failure(target, refused);
    }
    fillsTarget = !canRename || (exists && !takesAttributes());
  }

  /** Refuses a file that is there and may not be replaced. */
  static void checkReplaceable(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException(target + ": cannot be written: it is a folder");
    }
    if (Files.exists(target) && (!Files.isWritable(target) || isMarkedReadOnly(target))) {
      throw new IOException(target + ": cannot be written: it is read-only");
    }
  }

  /** The superuser could write such a file, but was asked not to. */
  private static boolean isMarkedReadOnly(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view != null
        && !view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
  }

  /** Makes the empty draft like the target, and says whether it can then stand in for it. */
  private boolean takesAttributes() {
    PosixFileAttributeView view =
        Files.getFileAttributeView(location, PosixFileAttributeView.class);
    try {
      if (view == null) {
        return true;
      }
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
      return Files.getAttribute(target, "unix:nlink").equals(1);
    } catch (IOException notAllowed) {
      return false;
    }
  }

  OutputStream stream() {
    return stream;
  }

  /** Lets the closed draft replace the file. */
  void putInPlace() throws IOException {
    if (fillsTarget) {
      naming(this::fillTarget);
      Files.delete(location);
    } else {
      naming(() -> Files.move(location, target, StandardCopyOption.ATOMIC_MOVE));
    }
  }

  private void fillTarget() throws IOException {
    if (Files.isRegularFile(target)
        && Files.size(location) - Files.size(target) > target.toFile().getUsableSpace()) {
      throw new IOException("No space left on device");
    }
    try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.TRUNCATE_EXISTING)) {
      Files.copy(location, out);
    }
  }

  /** Safe on any thread, also while the draft is being written. */
  void delete() {
    try {
      Files.deleteIfExists(location);
    } catch (IOException failure) {
      Log.log(Level.DEBUG, "could not delete " + location, failure);
    }
  }

  void discard() {
    try {
      stream.close();
    } catch (IOException failure) {
      Log.log(Level.DEBUG, "could not close " + location, failure);
    }
    delete();
  }

  private void naming(Step step) throws IOException {
    try {
      step.run();
    } catch (IOException refused) {
      throw failure(target, refused);
    }
  }

  static IOException failure(Path target, IOException refused) {
    String cause =
        refused instanceof FileSystemException problem
            ? IoProblems.cause(problem)
            : IoProblems.describe(refused);
    return new IOException(target + ": cannot be written: " + cause, refused);
  }

  private final class NamingStream extends OutputStream {
    private OutputStream out;

    NamingStream(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      naming(() -> out.write(value));
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      naming(() -> out.write(bytes, start, length));
    }

    @Override
    public void flush() throws IOException {
      naming(out::flush);
    }

    /** Lets go of the buffers too, since an export may have a great many drafts. */
    @Override
    public void close() throws IOException {
      OutputStream open = out;
      out = CLOSED;
      naming(open::close);
    }
  }
}
