package org.cga.city.internal.citygen;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.internal.resource.IoProblems;
import org.cga.runtime.internal.text.Sentences;
import org.cga.runtime.resource.Resource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Parses XML into elements that know their place. A document type, and so any entity, is refused.
 */
public final class XmlReader extends DefaultHandler {
  private static final int DEEPEST_NESTING = 200;
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Resource file;
  private final String text;
  private final int[] lineStarts;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private Locator locator;
  private XmlElement root;

  private XmlReader(Resource file, String text) {
    this.file = file;
    this.text = text;
    this.lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(end -> end.end()))
            .toArray();
  }

  /** The root element; empty, with an error added, if the file is no XML. */
  public static Optional<XmlElement> read(Resource file, List<Diagnostic> diagnostics) {
    try {
      return new XmlReader(file, DecodedText.of(file.read()).text()).parse(diagnostics);
    } catch (IOException unreadable) {
      diagnostics.add(
          Diagnostic.error(
              SourceSpan.startOf(file),
              "unreadable-file",
              Sentences.of(IoProblems.describe(unreadable))));
      return Optional.empty();
    }
  }

  private Optional<XmlElement> parse(List<Diagnostic> diagnostics) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // The parser counts columns wrongly after a lone carriage return.
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader(text.replaceAll("\r(?!\n)", "\n"))), this);
      return Optional.of(root);
    } catch (SAXParseException malformed) {
      int offset = offsetOf(malformed.getLineNumber(), malformed.getColumnNumber());
      String message =
          malformed.getMessage().contains("DOCTYPE")
              ? "A construction file may have no DOCTYPE."
              : malformed.getMessage();
      diagnostics.add(Diagnostic.error(span(offset, offset), "syntax", message));
      return Optional.empty();
    } catch (SAXException | ParserConfigurationException unusable) {
      throw new IllegalStateException(unusable);
    }
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given)
      throws SAXException {
    if (open.size() == DEEPEST_NESTING) {
      throw new SAXParseException(
          "Elements are nested more than " + DEEPEST_NESTING + " deep.", locator);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int index = 0; index < given.getLength(); index++) {
      boolean aboutSchema =
          given.getQName(index).equals("xmlns") || given.getQName(index).contains(":");
      if (!aboutSchema) {
        attributes.put(given.getQName(index), given.getValue(index).strip());
      }
    }
    int end = offsetOf(locator.getLineNumber(), locator.getColumnNumber());
    SourceSpan span = span(Math.max(0, text.lastIndexOf('<', end - 1)), end);
    XmlElement element =
        new XmlElement(name.substring(name.indexOf(':') + 1), attributes, new ArrayList<>(), span);
    if (open.isEmpty()) {
      root = element;
    } else {
      open.peek().children().add(element);
    }
    open.push(element);
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    open.pop();
  }

  private int offsetOf(int line, int column) {
    int lineStart = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
    return Math.min(text.length(), lineStart + Math.max(0, column - 1));
  }

  private SourceSpan span(int start, int end) {
    int found = Arrays.binarySearch(lineStarts, start);
    int line = found >= 0 ? found + 1 : -found - 1;
    return new SourceSpan(file, start, end - start, line, start - lineStarts[line - 1] + 1);
  }
}
