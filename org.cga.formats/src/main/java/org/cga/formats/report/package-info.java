/** Reports and attributes as CSV and JSON. */
package org.cga.formats.report;
