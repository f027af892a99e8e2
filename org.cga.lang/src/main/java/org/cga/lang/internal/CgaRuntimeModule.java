package org.cga.lang.internal;

import org.cga.lang.internal.syntax.Literals;
import org.cga.lang.internal.syntax.MarkedParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Binds the hand-written services of the language. */
public class CgaRuntimeModule extends AbstractCgaRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return MarkedParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Literals.class;
  }

  /** Every resource asks for one, though rule files are only ever edited as text. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }
}
