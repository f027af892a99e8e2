/** The Reports view: key numbers, tables and a chart of what the rules report. */
package org.cga.preview.internal.reports;
