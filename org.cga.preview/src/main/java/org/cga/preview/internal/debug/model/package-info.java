/**
 * A pause as Eclipse's debug platform wants it: a target for the rule file, a thread for the
 * initial shape, and a frame for each running rule. The platform calls these from any thread.
 */
package org.cga.preview.internal.debug.model;
