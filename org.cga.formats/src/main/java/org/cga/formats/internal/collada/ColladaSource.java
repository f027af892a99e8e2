package org.cga.formats.internal.collada;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.cga.formats.internal.read.Statements;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;

/** A COLLADA file: its elements by id, and their lists of numbers. */
final class ColladaSource {
  private final Resource file;
  private final XmlElement root;
  private final Function<String, Texture> textures;

  /** Some tools give one id to elements of different kinds, so the kind is part of the key. */
  private final Map<String, XmlElement> byKindAndId = new HashMap<>();

  /**
   * A document that is a file, or lies inside one.
   *
   * @param textures gives the image at a path from the document
   */
  ColladaSource(Resource file, XmlElement root, Function<String, Texture> textures)
      throws FormatException {
    this.file = file;
    this.root = root;
    this.textures = textures;
    if (!root.name().equals("COLLADA")) {
      throw new FormatException(file, "the content is no COLLADA, but <" + root.name() + ">");
    }
    for (XmlElement element : root.descendants()) {
      if (!element.attribute("id").isEmpty()) {
        byKindAndId.putIfAbsent(element.name() + "#" + element.attribute("id"), element);
      }
    }
  }

  Resource file() {
    return file;
  }

  Texture texture(String uri) {
    return textures.apply(Uris.toPath(uri));
  }

  XmlElement root() {
    return root;
  }

  /** The element of one kind that an id, or a URL such as {@code #wall}, names. */
  Optional<XmlElement> find(String kind, String url) {
    return Optional.ofNullable(byKindAndId.get(kind + (url.startsWith("#") ? url : "#" + url)));
  }

  XmlElement require(String kind, String url) throws FormatException {
    return find(kind, url)
        .orElseThrow(
            () ->
                new FormatException(
                    file,
                    url.indexOf('#') > 0
                        ? "'"
                            + url
                            + "' lies in another document, which is not read; export the scene as one file"
                        : "there is no <" + kind + "> '" + url + "'"));
  }

  double[] numbers(XmlElement element) throws FormatException {
    StringTokenizer words = new StringTokenizer(element.text());
    double[] numbers = new double[words.countTokens()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = number(element, words.nextToken());
    }
    return numbers;
  }

  /** The numbers of an element that must have at least so many. */
  double[] numbers(XmlElement element, int least) throws FormatException {
    double[] numbers = numbers(element);
    if (numbers.length < least) {
      throw failure(element, "needs " + least + " numbers");
    }
    return numbers;
  }

  double attribute(XmlElement element, String name, double fallback) throws FormatException {
    String text = element.attribute(name);
    return text.isEmpty() ? fallback : number(element, text.strip());
  }

  /**
   * Only blanks separate numbers, so a comma inside one is the decimal sign of the exporter's
   * locale.
   */
  private double number(XmlElement element, String word) throws FormatException {
    return Statements.parseNumber(word.endsWith(",") ? word : word.replace(',', '.'))
        .orElseThrow(() -> failure(element, "holds '" + word + "', which is no number"));
  }

  FormatException failure(XmlElement element, String problem) {
    String id = element.attribute("id").isEmpty() ? "" : " '" + element.attribute("id") + "'";
    return new FormatException(file, "<" + element.name() + ">" + id + " " + problem);
  }
}
