/** The built-in textures, and the writing of images. */
package org.cga.runtime.internal.image;
