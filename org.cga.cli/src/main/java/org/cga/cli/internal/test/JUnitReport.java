package org.cga.cli.internal.test;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The results of test cases in the XML that build servers read. */
final class JUnitReport {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final List<Result> results = new ArrayList<>();

  private record Result(Path file, List<String> failures, double seconds) {}

  void add(Path file, List<String> failures, double seconds) {
    results.add(new Result(file, failures, seconds));
  }

  long failed() {
    return results.stream().filter(result -> !result.failures.isEmpty()).count();
  }

  void write(OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "cga");
      xml.writeAttribute("tests", Integer.toString(results.size()));
      xml.writeAttribute("failures", Long.toString(failed()));
      for (Result result : results) {
        write(xml, result);
      }
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static void write(XMLStreamWriter xml, Result result) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(Objects.toString(result.file.getParent(), ".")));
    xml.writeAttribute("name", legal(String.valueOf(result.file.getFileName())));
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", result.seconds));
    if (!result.failures.isEmpty()) {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", legal(result.failures.get(0)));
      xml.writeCharacters(legal(String.join("\n", result.failures)));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
