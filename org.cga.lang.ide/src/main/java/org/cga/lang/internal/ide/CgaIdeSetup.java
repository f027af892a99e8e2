package org.cga.lang.internal.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.cga.lang.internal.CgaRuntimeModule;
import org.cga.lang.internal.CgaStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Creates an injector that holds the language and its editor services. */
public class CgaIdeSetup extends CgaStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new CgaRuntimeModule(), new CgaIdeModule()));
  }
}
