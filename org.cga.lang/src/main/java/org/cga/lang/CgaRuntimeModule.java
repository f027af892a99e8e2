package org.cga.lang;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.cga.lang.linking.CgaLinker;
import org.cga.lang.linking.CgaLinkingService;
import org.cga.lang.linking.CgaScopeProvider;
import org.cga.lang.source.CgaResource;
import org.cga.lang.source.NoSerializer;
import org.cga.lang.syntax.Literals;
import org.cga.lang.syntax.MarkedParser;
import org.cga.lang.validation.CgaDiagnostician;
import org.cga.lang.validation.CgaValidator;
import org.cga.lang.validation.FailFast;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.sequencer.ISemanticSequencer;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;

/** Binds the hand-written services of the language. */
public class CgaRuntimeModule extends AbstractCgaRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return MarkedParser.class;
  }

  @Override
  @SingletonBinding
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

  @Override
  public Class<? extends ILinker> bindILinker() {
    return CgaLinker.class;
  }

  @Override
  @SingletonBinding
  public Class<? extends Diagnostician> bindDiagnostician() {
    return CgaDiagnostician.class;
  }

  public Class<? extends OperationCanceledManager> bindOperationCanceledManager() {
    return FailFast.class;
  }

  /** EMF's own checks could only repeat, less clearly, what syntax errors say. */
  public void configureEObjectValidator(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }

  @SingletonBinding(eager = true)
  public Class<? extends CgaValidator> bindCgaValidator() {
    return CgaValidator.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return NoSerializer.class;
  }

  /** Only a serializer needs one. */
  @Override
  public Class<? extends ISemanticSequencer> bindISemanticSequencer() {
    return null;
  }

  @Override
  public void configureGenericSemanticSequencer(Binder binder) {}
}
