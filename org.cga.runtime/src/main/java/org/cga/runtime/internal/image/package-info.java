/** The built-in textures, how textures are placed, and the writing of images. */
package org.cga.runtime.internal.image;
