package org.cga.runtime.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Java's serialisation, with stand-ins for what it does not take: files, arrays and optionals. */
final class TreeStreams {
  /** It recurses along the tree, as the compiler did. Unused stack costs nothing. */
  private static final long STACK_BYTES = 512L << 20;

  private static final ObjectInputFilter ONLY_TREES =
      ObjectInputFilter.Config.createFilter(
          "org.cga.runtime.**;java.util.CollSer;java.util.ImmutableCollections$*;java.util.Optional;java.lang.*;!*");

  private record StoredFile(String path) implements Serializable {}

  private record StoredOptional(List<?> content) implements Serializable {}

  private record StoredArray(ValueType type, int rows, List<Value> elements)
      implements Serializable {}

  private TreeStreams() {}

  static void write(ProgramTree tree, OutputStream target) throws IOException {
    ObjectOutputStream out =
        new ObjectOutputStream(target) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) {
            return standInFor(part);
          }
        };
    onDeepStack(
        () -> {
          out.writeObject(tree);
          out.flush();
          return tree;
        });
  }

  private static Object standInFor(Object part) {
    if (part instanceof Resource file) {
      return new StoredFile(file.path());
    } else if (part instanceof Optional<?> optional) {
      return new StoredOptional(optional.stream().toList());
    } else if (part instanceof ArrayValue array) {
      return new StoredArray(
          array.type(),
          array.rows(),
          IntStream.range(0, array.size()).mapToObj(array::element).toList());
    }
    return part;
  }

  static ProgramTree read(InputStream source, Workspace workspace) throws IOException {
    ObjectInputStream in =
        new ObjectInputStream(source) {
          {
            enableResolveObject(true);
            // Java also asks about what the stand-ins turn into, and a workspace has its own kind
            // of file.
            setObjectInputFilter(
                found ->
                    found.serialClass() != null
                            && Resource.class.isAssignableFrom(found.serialClass())
                        ? ObjectInputFilter.Status.ALLOWED
                        : ONLY_TREES.checkInput(found));
          }

          @Override
          protected Object resolveObject(Object stored) {
            return originalOf(stored, workspace);
          }
        };
    return onDeepStack(() -> (ProgramTree) in.readObject());
  }

  private static Object originalOf(Object stored, Workspace workspace) {
    if (stored instanceof StoredFile file) {
      return workspace.find(file.path).orElseGet(() -> new AbsentFile(file.path, workspace));
    } else if (stored instanceof StoredOptional optional) {
      return optional.content.stream().findFirst();
    } else if (stored instanceof StoredArray array) {
      return ArrayValue.of(array.type, array.rows, array.elements.size(), array.elements::get);
    }
    return stored;
  }

  private static ProgramTree onDeepStack(Callable<ProgramTree> work) throws IOException {
    FutureTask<ProgramTree> task = new FutureTask<>(work);
    new Thread(null, task, "CGA program stream", STACK_BYTES).start();
    try {
      return task.get();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException failure) {
      throw new IOException("the program cannot be transferred: " + failure.getCause(), failure);
    }
  }

  /** A rule file whose text is not at hand. Its assets are still found from its path. */
  private record AbsentFile(String path, Workspace workspace) implements Resource {
    @Override
    public URI uri() {
      return URI.create("absent:" + URLEncoder.encode(path, StandardCharsets.UTF_8));
    }

    @Override
    public byte[] read() throws IOException {
      throw new NoSuchFileException(path);
    }

    @Override
    public String revision() {
      return "absent";
    }
  }
}
