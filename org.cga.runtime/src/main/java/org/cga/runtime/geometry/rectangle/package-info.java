/** The largest rectangle that fits into a face. */
package org.cga.runtime.geometry.rectangle;
