package org.cga.lang.source;

import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * Every resource asks for a serializer, but rule files are only ever edited as text. Xtext's would
 * write the lexer's marks, and setting it up would slow every start.
 */
public class NoSerializer implements ISerializer {
  @Override
  public String serialize(EObject part) {
    throw unsupported();
  }

  @Override
  public String serialize(EObject part, SaveOptions options) {
    throw unsupported();
  }

  @Override
  public void serialize(EObject part, Writer writer, SaveOptions options) {
    throw unsupported();
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject part, SaveOptions options) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("A rule file cannot be written from its model");
  }
}
