/** Built-ins that set attributes, draw random numbers, print and report. */
package org.cga.runtime.builtin.state;
