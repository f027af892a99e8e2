/** The {@code geometry} functions, which measure and classify the current shape. */
package org.cga.runtime.builtin.measure;
