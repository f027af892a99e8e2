package org.cga.formats.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.internal.resource.DecodedText;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file. Names are compared without their namespace. */
public final class XmlElement {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final String DEPTH_LIMIT = "jdk.xml.maxElementDepth";
  private static final int MOST_DEPTH = 500;
  private static final Pattern LEGACY_DECLARATION =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)");

  private final Element element;

  private XmlElement(Element element) {
    this.element = element;
  }

  /**
   * The root of a document. One with a document type is refused: through its entities it could read
   * other files, or grow without bounds.
   *
   * @param place how messages name the document
   */
  public static XmlElement parse(String place, byte[] content) throws FormatException {
    try {
      return new XmlElement(newParser().parse(sourceOf(content)).getDocumentElement());
    } catch (SAXParseException malformed) {
      String problem =
          String.valueOf(malformed.getMessage()).contains(NO_DOCTYPE)
              ? "XML with a DOCTYPE is refused, since its external entities could read other files"
              : "the XML is malformed: " + malformed.getMessage();
      throw new FormatException(place + ":" + malformed.getLineNumber() + ": " + problem);
    } catch (SAXException | IOException malformed) {
      throw new FormatException(place + ": the XML is malformed: " + malformed.getMessage());
    }
  }

  /** An editor that saves in another encoding leaves the declaration of UTF-8 as it was. */
  private static InputSource sourceOf(byte[] content) {
    DecodedText decoded = DecodedText.of(content);
    return LEGACY_DECLARATION.matcher(decoded.text()).lookingAt() && !decoded.hasByteOrderMark()
        ? new InputSource(new ByteArrayInputStream(content))
        : new InputSource(new StringReader(decoded.text()));
  }

  private static DocumentBuilder newParser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(NO_DOCTYPE, true);
      factory.setAttribute(DEPTH_LIMIT, MOST_DEPTH);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException("the JDK's parser has these features", unsupported);
    }
  }

  /** Text as it may stand in an element or between the quotes of an attribute. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if ("<>&\"'\t\n\r".indexOf(letter) >= 0) {
        escaped.append("&#").append((int) letter).append(';');
      } else {
        escaped.append(letter < ' ' ? '\ufffd' : letter);
      }
    }
    return escaped.toString();
  }

  public String name() {
    return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
  }

  /** The value of an attribute; empty text if there is none. */
  public String attribute(String name) {
    return element.getAttribute(name);
  }

  /** All text within, without blanks at its ends. */
  public String text() {
    return element.getTextContent().strip();
  }

  public List<XmlElement> children() {
    List<XmlElement> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new XmlElement(child));
      }
    }
    return children;
  }

  public List<XmlElement> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  /** The first child of the first name, its first child of the second name, and so on. */
  public Optional<XmlElement> child(String... path) {
    Optional<XmlElement> found = Optional.of(this);
    for (String name : path) {
      found = found.flatMap(parent -> parent.children(name).stream().findFirst());
    }
    return found;
  }

  /** The elements at any depth below this one, in document order. */
  public List<XmlElement> descendants() {
    List<XmlElement> found = new ArrayList<>();
    collectDescendants(found);
    return found;
  }

  private void collectDescendants(List<XmlElement> found) {
    for (XmlElement child : children()) {
      found.add(child);
      child.collectDescendants(found);
    }
  }
}
