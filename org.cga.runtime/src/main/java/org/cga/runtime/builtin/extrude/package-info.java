/** The extrude operation. */
package org.cga.runtime.builtin.extrude;
