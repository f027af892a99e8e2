/** The extrude operation. */
package org.cga.runtime.internal.builtin.extrude;
