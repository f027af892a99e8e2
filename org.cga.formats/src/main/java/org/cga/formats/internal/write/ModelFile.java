package org.cga.formats.internal.write;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.Options;

/** One file of models being written, with all that belongs to it. */
public final class ModelFile implements Closeable {
  public static final String GENERATOR = "CGA Workbench";

  private final EncodeContext context;
  private final int part;
  private final Origin origin;
  private final Textures textures;
  private final List<Spool> spools = new ArrayList<>();
  private long writtenBytes;

  /** Parts are counted from 1, and the first has the name that was asked for. */
  ModelFile(EncodeContext context, int part, Origin origin, Textures textures) {
    this.context = context;
    this.part = part;
    this.origin = origin;
    this.textures = textures;
  }

  public String name() {
    return baseName() + context.fileName().substring(context.baseName().length());
  }

  /** The name without its extension. */
  public String baseName() {
    return context.baseName() + (part == 1 ? "" : "_" + part);
  }

  public Origin origin() {
    return origin;
  }

  /** Who wrote the file. A further part says that it is one. */
  public String generator() {
    return part == 1 ? GENERATOR : OlderFiles.markOf(part);
  }

  /** A line of ASCII for the head of the file: who wrote it, and where its origin lies. */
  public String description() {
    return generator() + origin.description();
  }

  public Options options() {
    return context.options();
  }

  public Textures textures() {
    return textures;
  }

  public void warn(String message) {
    context.warn(message);
  }

  /** Tells of something that makes the file wrong, so that it is written only on request. */
  public void lack(String message) {
    context.lack(message);
  }

  /** Starts the file itself, or one beside it. The writer flushes it; the output closes it. */
  public OutputStream create(String path) throws IOException {
    return new FilterOutputStream(context.create(path)) {
      @Override
      public void write(int single) throws IOException {
        writtenBytes++;
        out.write(single);
      }

      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        writtenBytes += length;
        out.write(bytes, start, length);
      }
    };
  }

  /** Room for a part of the file that cannot go in yet. */
  public Spool spool() {
    Spool spool = new Spool(context.spooling());
    spools.add(spool);
    return spool;
  }

  long size() {
    return writtenBytes + spools.stream().mapToLong(Spool::size).sum();
  }

  @Override
  public void close() throws IOException {
    for (Spool spool : spools) {
      spool.close();
    }
  }
}
