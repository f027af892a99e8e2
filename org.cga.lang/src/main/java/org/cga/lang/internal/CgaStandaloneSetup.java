package org.cga.lang.internal;

/** Creates the language's injector and registers it with EMF. */
public class CgaStandaloneSetup extends CgaStandaloneSetupGenerated {}
