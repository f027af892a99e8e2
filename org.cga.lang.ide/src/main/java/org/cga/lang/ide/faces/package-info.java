/** Writes the rule that goes on from a leaf, or from the face of it that the author points at. */
package org.cga.lang.ide.faces;
