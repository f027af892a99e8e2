/** What the decoders of 3D models share. */
package org.cga.formats.internal.read;
