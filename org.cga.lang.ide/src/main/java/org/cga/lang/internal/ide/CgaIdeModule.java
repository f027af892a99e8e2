package org.cga.lang.internal.ide;

import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/** Binds the editor services. */
public class CgaIdeModule extends AbstractCgaIdeModule {
  @Override
  public Class<? extends IContentAssistParser> bindIContentAssistParser() {
    return MarkedContentAssistParser.class;
  }
}
