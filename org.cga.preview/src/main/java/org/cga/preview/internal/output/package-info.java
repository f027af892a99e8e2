/** The views of what the rules print and report. */
package org.cga.preview.internal.output;
