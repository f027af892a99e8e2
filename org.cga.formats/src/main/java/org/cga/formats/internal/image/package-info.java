/** Reads textures. */
package org.cga.formats.internal.image;
