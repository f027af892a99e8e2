package org.cga.formats.internal.usd;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cga.formats.internal.write.StoredZip;
import org.cga.runtime.Model;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.Output;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;

/** Writes a USD layer and its textures as one package: a ZIP that can be read in place. */
public final class UsdzEncoder implements Encoder {
  private static final String LAYER = "model.usda";
  private static final int ALIGNMENT = 64;

  private final UsdEncoder layer = new UsdEncoder();

  @Override
  public String name() {
    return "USDZ";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("usdz");
  }

  @Override
  public List<Option> options() {
    return layer.options();
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    Members members = new Members(context);
    Encoding inner = layer.start(context.inside(members, LAYER));
    return new Encoding() {
      @Override
      public void add(Model model) throws IOException {
        inner.add(model);
      }

      @Override
      public Addition prepare(Model model) {
        return inner.prepare(model);
      }

      @Override
      public void finish() throws IOException {
        inner.finish();
        members.commit();
      }

      @Override
      public void close() throws IOException {
        try (inner) {
          members.zip.close();
        }
      }
    };
  }

  /** The layer is started first, and so comes first, as the format asks. */
  private static final class Members implements Output {
    private final EncodeContext context;
    private final StoredZip zip;

    Members(EncodeContext context) {
      this.context = context;
      zip = new StoredZip(context.spooling());
    }

    @Override
    public OutputStream create(String path) throws IOException {
      if (path.endsWith(".usda") && !path.equals(LAYER)) {
        throw new FormatException(
            context.fileName() + ": a package cannot be split; raise split-size, or write .usda");
      }
      return zip.create(path);
    }

    @Override
    public void commit() throws IOException {
      zip.writeTo(context.create(context.fileName()), ALIGNMENT);
    }

    @Override
    public void discard() {}
  }
}
