/** Removing what a mesh does not need, without changing how it looks. */
package org.cga.runtime.geometry.cleanup;
