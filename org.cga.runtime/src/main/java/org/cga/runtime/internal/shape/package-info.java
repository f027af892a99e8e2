/** The immutable state that operations work on. */
package org.cga.runtime.internal.shape;
