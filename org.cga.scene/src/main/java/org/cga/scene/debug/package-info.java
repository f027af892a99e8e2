/** A debugging session on a trace, without any user interface. */
package org.cga.scene.debug;
