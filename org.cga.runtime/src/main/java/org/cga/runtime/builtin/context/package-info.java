/** The occlusion and context queries, and {@code label}. */
package org.cga.runtime.builtin.context;
