package org.cga.lang;

/** Creates the language's injector and registers it with EMF. */
public class CgaStandaloneSetup extends CgaStandaloneSetupGenerated {}
