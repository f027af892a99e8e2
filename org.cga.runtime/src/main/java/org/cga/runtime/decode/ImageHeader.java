package org.cga.runtime.decode;

/**
 * What is known of an image without reading its pixels.
 *
 * @param hasAlpha whether it has an alpha channel, even one that is opaque all over
 */
public record ImageHeader(int width, int height, boolean hasAlpha) {}
