/** What the encoders of 3D models share: options, names, numbers, textures and temporary files. */
package org.cga.formats.internal.write;
