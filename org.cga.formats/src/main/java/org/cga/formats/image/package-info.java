/** Reads textures. */
package org.cga.formats.image;
