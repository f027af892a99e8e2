/** Wavefront OBJ and its MTL material libraries. */
package org.cga.formats.internal.obj;
