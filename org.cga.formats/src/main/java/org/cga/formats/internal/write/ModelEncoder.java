package org.cga.formats.internal.write;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;

/** An encoder of 3D models. A format says what it can hold, and writes prepared models. */
public abstract class ModelEncoder implements Encoder {
  private final String name;
  private final String fileExtension;
  private final List<Option> options;

  /**
   * Describes a format.
   *
   * @param ownOptions what it takes beside the options of all 3D formats. It gets triangles unless
   *     {@link ModelOptions#TRIANGULATE} is among them, and no instances without their option.
   */
  protected ModelEncoder(String name, String fileExtension, List<Option> ownOptions) {
    this.name = name;
    this.fileExtension = fileExtension;
    this.options = Stream.concat(ownOptions.stream(), ModelOptions.COMMON.stream()).toList();
  }

  /** Any text as a name that the format allows. */
  protected abstract String legalName(String wanted);

  /** Starts one file. */
  protected abstract ModelWriter open(ModelFile file) throws IOException;

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> fileExtensions() {
    return List.of(fileExtension);
  }

  @Override
  public final List<Option> options() {
    return options;
  }

  @Override
  public final Encoding start(EncodeContext context) throws FormatException {
    return new ModelEncoding(this, context);
  }
}
