package org.cga.preview.internal.session;

/** So many initial shapes have their models. The total is 0 while they are being read. */
public record Progress(int done, int total) {}
