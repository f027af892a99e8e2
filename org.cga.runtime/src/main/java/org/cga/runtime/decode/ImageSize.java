package org.cga.runtime.decode;

/** The extent of an image in pixels. */
public record ImageSize(int width, int height) {}
