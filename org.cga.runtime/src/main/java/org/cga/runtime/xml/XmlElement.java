package org.cga.runtime.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.text.Sentences;
import org.xml.sax.SAXParseException;

/** An element of an XML file. Names are compared without their namespace. */
public final class XmlElement {
  private final String name;
  private final Map<String, String> attributes;
  private final List<XmlElement> children;
  private final Supplier<String> text;
  private final Supplier<SourceSpan> span;

  XmlElement(
      String name,
      Map<String, String> attributes,
      List<XmlElement> children,
      Supplier<String> text,
      Supplier<SourceSpan> span) {
    this.name = name;
    this.attributes = attributes;
    this.children = List.copyOf(children);
    this.text = text;
    this.span = span;
  }

  /**
   * The root of a document of data, whose elements have no {@link #span}.
   *
   * @param place how messages name the document
   */
  public static XmlElement parse(String place, byte[] content) throws FormatException {
    try {
      return new XmlReader(Optional.empty(), content).root();
    } catch (SAXParseException malformed) {
      throw new FormatException(
          place + ":" + malformed.getLineNumber() + ": " + malformed.getMessage());
    }
  }

  /** The root of a source file; empty, with an error added, if the file is no XML. */
  public static Optional<XmlElement> read(Resource file, List<Diagnostic> diagnostics) {
    XmlReader reader;
    try {
      reader = new XmlReader(Optional.of(file), file.read());
    } catch (IOException unreadable) {
      String message = Sentences.of(IoProblems.describe(unreadable));
      diagnostics.add(Diagnostic.error(SourceSpan.startOf(file), "unreadable-file", message));
      return Optional.empty();
    }
    try {
      return Optional.of(reader.root());
    } catch (SAXParseException malformed) {
      SourceSpan place = reader.places().at(malformed.getLineNumber(), malformed.getColumnNumber());
      diagnostics.add(Diagnostic.error(place, "syntax", Sentences.of(malformed.getMessage())));
      return Optional.empty();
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
    return name;
  }

  /** The start tag, in a file that was {@link #read}. */
  public SourceSpan span() {
    return span.get();
  }

  /** The value of an attribute; empty text if there is none. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** The attributes but those about namespaces and schemas, without blanks at their ends. */
  public Map<String, String> attributes() {
    Map<String, String> plain = new LinkedHashMap<>(attributes);
    plain.keySet().removeIf(key -> key.equals("xmlns") || key.contains(":"));
    plain.replaceAll((key, value) -> value.strip());
    return plain;
  }

  /** All text within, without blanks at its ends. */
  public String text() {
    return text.get().strip();
  }

  public List<XmlElement> children() {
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
