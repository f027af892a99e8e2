package org.cga.runtime.xml;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cga.runtime.resource.Resource;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Builds the tree of a document, which the JDK's parser decodes. One with a document type is
 * refused: through its entities it could read other files, or grow without bounds.
 */
final class XmlReader extends DefaultHandler {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final int MOST_DEPTH = 500;

  private record Open(
      int number, Map<String, String> attributes, int textStart, List<XmlElement> children) {}

  private final Optional<Resource> file;
  private final byte[] content;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private int started;
  private Locator2 locator;
  private Charset charset = StandardCharsets.UTF_8;
  private XmlElement root;
  private XmlPlaces places;

  XmlReader(Optional<Resource> file, byte[] content) {
    this.file = file;
    this.content = content;
  }

  XmlElement root() throws SAXParseException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(NO_DOCTYPE, true);
      factory.newSAXParser().parse(new ByteArrayInputStream(content), this);
      return root;
    } catch (SAXParseException malformed) {
      throw malformed;
    } catch (IOException unknown) {
      throw new SAXParseException(
          "the XML declares an unknown encoding: " + unknown.getMessage(), null, null, 1, 1);
    } catch (SAXException malformed) {
      throw new SAXParseException("the XML is malformed: " + malformed.getMessage(), locator);
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException("the JDK's parser has this feature", unsupported);
    }
  }

  /** Made when first needed, since only source files have their places asked for. */
  synchronized XmlPlaces places() {
    if (places == null) {
      places = new XmlPlaces(file.orElseThrow(), new String(content, charset));
    }
    return places;
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = (Locator2) newLocator;
  }

  @Override
  public void fatalError(SAXParseException error) throws SAXParseException {
    String problem = "the XML is malformed: " + error.getMessage();
    if (problem.contains(NO_DOCTYPE)) {
      problem = "XML with a DOCTYPE is refused, since its external entities could read other files";
    } else if (error.getException() instanceof CharConversionException || isUndeclaredUtf16()) {
      problem = "the XML is not in the encoding that it declares; save it as UTF-8";
    }
    throw new SAXParseException(
        problem, null, null, Math.max(1, error.getLineNumber()), error.getColumnNumber());
  }

  /** Whether an editor has saved the file as UTF-16 and left its declaration as it was. */
  private boolean isUndeclaredUtf16() {
    boolean marked = content.length > 1 && (content[0] & content[1] & 0xfe) == 0xfe;
    return marked && locator != null && !String.valueOf(locator.getEncoding()).contains("16");
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given)
      throws SAXParseException {
    if (open.size() == MOST_DEPTH) {
      throw new SAXParseException("elements are nested more than " + MOST_DEPTH + " deep", locator);
    }
    if (started == 0 && Charset.isSupported(locator.getEncoding())) {
      charset = Charset.forName(locator.getEncoding());
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int index = 0; index < given.getLength(); index++) {
      attributes.put(given.getQName(index), given.getValue(index));
    }
    open.push(new Open(started++, attributes, text.length(), new ArrayList<>()));
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    Open ended = open.pop();
    int textEnd = text.length();
    root =
        new XmlElement(
            name.substring(name.indexOf(':') + 1),
            ended.attributes,
            ended.children,
            () -> text.substring(ended.textStart, textEnd),
            () -> places().ofTag(ended.number));
    if (!open.isEmpty()) {
      open.peek().children.add(root);
    }
  }
}
