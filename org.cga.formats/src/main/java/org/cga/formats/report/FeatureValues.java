package org.cga.formats.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cga.runtime.Model;
import org.cga.runtime.value.Value;

/** What a 3D format with attributes tells of a model: its shape's properties, and its reports. */
public record FeatureValues(Map<String, Value> properties, Map<String, Value> reports) {
  /** Values per edge are left out, since the edges are not written. */
  public static FeatureValues of(Model model) {
    Map<String, Value> given = GivenValues.of(model.initialShape());
    given.keySet().removeIf(name -> name.startsWith("/") || name.equals("streetWidth"));
    return new FeatureValues(given, ReportColumns.of(model.reports(), false));
  }

  /** Both in one list, in which a report keeps its name. */
  public Map<String, Value> all() {
    Map<String, String> titles = GivenValues.titles(properties.keySet(), reports.keySet());
    Map<String, Value> all = new LinkedHashMap<>();
    properties.forEach((name, value) -> all.put(titles.get(name), value));
    all.putAll(reports);
    return all;
  }
}
