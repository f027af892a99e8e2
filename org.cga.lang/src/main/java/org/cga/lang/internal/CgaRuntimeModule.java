package org.cga.lang.internal;

import org.cga.lang.internal.scoping.CgaScopeProvider;
import org.cga.lang.internal.source.CgaResource;
import org.cga.lang.internal.syntax.Literals;
import org.cga.lang.internal.syntax.MarkedParser;
import org.cga.lang.internal.validation.CgaLinkingService;
import org.cga.lang.internal.validation.CgaValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.service.SingletonBinding;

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

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return CgaResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return CgaScopeProvider.class;
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return CgaLinkingService.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return CgaLinkingService.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends CgaValidator> bindCgaValidator() {
    return CgaValidator.class;
  }

  /** Every resource asks for one, though rule files are only ever edited as text. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }
}
