/** Rotations and transforms in the forms that files use. */
package org.cga.formats.internal.transform;
