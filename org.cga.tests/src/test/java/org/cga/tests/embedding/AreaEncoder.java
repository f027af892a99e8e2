package org.cga.tests.embedding;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.runtime.Model;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.Option;

/** Writes how much area each material covers. */
public final class AreaEncoder implements Encoder {
  private static final Option UNIT = Option.choice("unit", "The unit of areas.", "m2", "ha");

  @Override
  public String name() {
    return "Areas by material";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("areas");
  }

  @Override
  public List<Option> options() {
    return List.of(UNIT);
  }

  @Override
  public Encoding start(EncodeContext context) {
    double unit = context.options().text(UNIT).equals("ha") ? 10_000 : 1;
    UniqueNames names = new UniqueNames(name -> name.replaceAll("\\s", "_"));
    Preparator preparator = new Preparator(Preparation.DEFAULT, names, context::warn);
    Map<String, Double> areas = new TreeMap<>();
    return new Encoding() {
      @Override
      public void add(Model model) {
        for (Instance instance : preparator.prepare(model).instances()) {
          for (Part part : instance.prototype().parts()) {
            areas.merge(part.material().name(), part.mesh().area(), Double::sum);
          }
        }
      }

      @Override
      public void finish() throws IOException {
        try (Writer out = context.createText(context.fileName())) {
          for (String material : areas.keySet()) {
            out.write(material + " " + areas.get(material) / unit + "\n");
          }
        }
      }
    };
  }
}
