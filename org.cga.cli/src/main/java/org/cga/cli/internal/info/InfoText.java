package org.cga.cli.internal.info;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.resource.Resource;

/** What a rule file declares, laid out for reading. */
record InfoText(PrintWriter out, Defaults defaults) {
  void write(Program program) {
    RuleFileInfo info = program.info();
    out.println(
        program.file().displayName()
            + info.version().map(version -> ", CGA " + version).orElse(""));
    info.defaultStartRule().ifPresent(rule -> out.println("Start rule: " + rule));
    section("Attributes", info.attributes().stream().map(this::attribute));
    section("Rules", info.rules().stream().map(InfoText::rule));
    section("Styles", info.styles().stream().map(InfoText::style));
    section("Imports", info.sources().stream().skip(1).map(Resource::path));
    section("Assets", info.assets().stream().map(AssetReference::path).distinct());
  }

  private void section(String heading, Stream<String> lines) {
    List<String> entries = lines.toList();
    if (!entries.isEmpty()) {
      out.println();
      out.println(heading);
      entries.forEach(entry -> out.println("  " + entry));
    }
  }

  private String attribute(AttributeInfo attribute) {
    String value = defaults.of(attribute).map(it -> " = " + it.literal()).orElse("");
    return attribute.type()
        + " "
        + attribute.name()
        + value
        + inStyle(attribute.style())
        + annotations(attribute.annotations());
  }

  private static String rule(RuleInfo rule) {
    String parameters =
        rule.parameters().isEmpty() ? "" : "(" + String.join(", ", rule.parameters()) + ")";
    return rule.name() + parameters + inStyle(rule.style()) + annotations(rule.annotations());
  }

  private static String style(StyleInfo style) {
    return style.name()
        + style.base().map(base -> " extends " + base).orElse("")
        + annotations(style.annotations());
  }

  private static String inStyle(String style) {
    return style.equals(Program.DEFAULT_STYLE) ? "" : "  in style " + style;
  }

  private static String annotations(List<Annotation> annotations) {
    return annotations.stream().map(InfoText::annotation).collect(Collectors.joining());
  }

  private static String annotation(Annotation annotation) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Annotation.Argument argument : annotation.arguments()) {
      arguments.add(
          (argument.key().isEmpty() ? "" : argument.key() + "=") + argument.value().literal());
    }
    return "  @" + annotation.name() + arguments;
  }
}
