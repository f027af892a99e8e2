package org.cga.formats.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;

/**
 * Writes a JSON array with the properties, attributes, reports and errors of each initial shape.
 */
public final class JsonReportEncoder implements Encoder {
  @Override
  public String name() {
    return "Reports as JSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("json");
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    Writer json = context.createText(context.fileName());
    json.write("[");
    return new Encoding() {
      private String separator = "\n";

      @Override
      public void add(Model model) throws IOException {
        json.write(separator + describe(model));
        separator = ",\n";
      }

      @Override
      public void finish() throws IOException {
        json.write("\n]\n");
        json.close();
      }
    };
  }

  private static JsonObject describe(Model model) {
    JsonArray errors = new JsonArray();
    model.diagnostics().stream()
        .filter(Diagnostic::isError)
        .forEach(it -> errors.add(it.toString()));
    JsonObject shape = new JsonObject();
    shape.addProperty("name", model.initialShape().name());
    shape.add("properties", ReportJson.ofValues(GivenValues.of(model.initialShape())));
    shape.add("attributes", ReportJson.ofValues(model.attributes()));
    shape.add("reports", ReportJson.of(model.reports()));
    shape.add("errors", errors);
    return shape;
  }
}
