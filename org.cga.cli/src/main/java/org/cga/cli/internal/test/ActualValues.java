package org.cga.cli.internal.test;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.generate.Measures;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.text.NumberText;

/** What the derivation of a test case gave, for looking up what an expectation names. */
final class ActualValues {
  private final List<String> printed = new ArrayList<>();
  private final Map<String, Report> reports = new HashMap<>();
  private Measures measures = Measures.NONE;

  void add(Model model) {
    model.printed().forEach(line -> printed.addAll(line.text().lines().toList()));
    model.reports().forEach((key, report) -> reports.merge(key, report, Report::plus));
    measures = measures.plus(Measures.of(model));
  }

  /** The values for {@code model MEASURE}, {@code report KEY.STATISTIC} or a printed label. */
  List<String> valuesOf(String label) {
    if (label.startsWith("model ")) {
      return texts(measure(label.substring("model ".length())).stream());
    }
    int dot = label.lastIndexOf('.');
    if (label.startsWith("report ") && dot > 0) {
      JsonObject report =
          ReportJson.of(reports).getAsJsonObject(label.substring("report ".length(), dot));
      JsonElement statistic = report == null ? null : report.get(label.substring(dot + 1));
      return Stream.ofNullable(statistic).map(JsonElement::toString).toList();
    }
    return printed.stream()
        .filter(line -> line.startsWith(label + "="))
        .map(line -> line.substring(label.length() + 1).strip())
        .toList();
  }

  private List<Double> measure(String name) {
    return switch (name) {
      case "leaves" -> List.of((double) measures.leaves());
      case "faces" -> List.of((double) measures.faces());
      case "vertices" -> List.of((double) measures.vertices());
      case "area" -> List.of(measures.area());
      case "bounds" -> measures.corners();
      default ->
          throw CommandFailure.badInput(
              "a model has leaves, faces, vertices, area and bounds, but no '" + name + "'");
    };
  }

  private static List<String> texts(Stream<Double> numbers) {
    return numbers.map(NumberText::format).toList();
  }
}
