/** The operations that make and change texture coordinates. */
package org.cga.runtime.builtin.uv;
