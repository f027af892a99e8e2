/** Khronos COLLADA. */
package org.cga.formats.internal.collada;
