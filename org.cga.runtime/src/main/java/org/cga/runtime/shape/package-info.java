/** The immutable state that operations work on. */
package org.cga.runtime.shape;
