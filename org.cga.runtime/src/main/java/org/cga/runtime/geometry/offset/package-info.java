/** Mitred offsets of faces, with the strips between the old outline and the new. */
package org.cga.runtime.geometry.offset;
