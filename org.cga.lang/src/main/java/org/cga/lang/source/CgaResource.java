package org.cga.lang.source;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.lang.syntax.ParsedText;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;

/**
 * The EMF resource of a rule file. One that Xtext itself has loaded finds its imports on disk, or
 * among the loaded resources of its set.
 */
public class CgaResource extends LazyLinkingResource {
  @Inject private Provider<UnitLoader> loaders;
  @Inject private Provider<CgaResource> siblings;
  private UnitLoader ownLoader;
  private RuleUnit unit;
  private boolean linksOnDemand;
  private boolean linked;

  public RuleUnit unit() {
    if (unit == null) {
      ownLoader = ownLoader == null ? loaders.get() : ownLoader;
      String text = getParseResult().getRootNode().getText();
      unit = new RuleUnit(new SourceText(file(), text), (ParsedText) getParseResult());
      ownLoader.tie(unit, this::loadedText);
    }
    return unit;
  }

  /** Sets the targets of all references, unless that has been done. */
  public void link() {
    if (!linked) {
      linked = true;
      super.doLinking();
    }
  }

  @Override
  public void resolveLazyCrossReferences(CancelIndicator monitor) {
    link();
  }

  /** Linking waits until it is asked for: it needs the imports, and many services need no links. */
  RuleUnit load(SourceText source, Function<ParsedText, RuleUnit> asUnit) {
    linksOnDemand = true;
    setURI(URI.createURI(source.file().uri().toString()));
    try {
      load(new LazyStringInputStream(source.text(), "UTF-8"), Map.of(OPTION_ENCODING, "UTF-8"));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    unit = asUnit.apply((ParsedText) getParseResult());
    return unit;
  }

  /** A new, empty resource. */
  CgaResource sibling() {
    return siblings.get();
  }

  /** Rule files come in several encodings, which only their bytes tell. */
  @Override
  protected Reader createReader(InputStream input) throws IOException {
    if (input instanceof LazyStringInputStream text) {
      return new StringReader(text.getString());
    }
    return new StringReader(DecodedText.of(input.readAllBytes()).text());
  }

  /** Runs after every parse, and when Xtext learns that another file has changed. */
  @Override
  protected void doLinking() {
    unit = null;
    linked = false;
    if (!linksOnDemand) {
      link();
    }
  }

  /** The validator reports syntax errors, with their exact spans and fixes. */
  @Override
  protected void addSyntaxErrors() {}

  private Resource file() {
    if (getURI() != null && getURI().isFile()) {
      return FolderWorkspace.open(Path.of(getURI().toFileString()));
    }
    String path = "/project/" + (getURI() == null ? "rules.cga" : getURI().lastSegment());
    return Workspace.inMemory(Map.of(path, new byte[0])).find(path).orElseThrow();
  }

  private Optional<String> loadedText(Resource other) {
    if (getResourceSet() == null) {
      return Optional.empty();
    }
    return getResourceSet().getResources().stream()
        .filter(
            loaded ->
                loaded.getURI().isFile()
                    && Path.of(loaded.getURI().toFileString()).toUri().equals(other.uri()))
        .flatMap(
            loaded ->
                loaded instanceof CgaResource rules
                    ? Stream.ofNullable(rules.getParseResult())
                    : Stream.empty())
        .map(result -> result.getRootNode().getText())
        .findFirst();
  }
}
