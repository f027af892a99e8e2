package org.cga.formats.internal.slpk;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.Option;

/** Writes a 3D object layer of I3S 1.7 as a package, in longitude and latitude, at one level. */
public final class SlpkEncoder implements Encoder {
  @Override
  public String name() {
    return "Scene layer package";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("slpk");
  }

  @Override
  public List<Option> options() {
    return List.of(ModelOptions.TEXTURES);
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    return new SlpkEncoding(context);
  }
}
