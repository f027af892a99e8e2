/** The largest rectangle that fits into a face. */
package org.cga.runtime.internal.geometry.rectangle;
