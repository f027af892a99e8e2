/** The Industry Foundation Classes of BIM, in and out. */
package org.cga.formats.internal.ifc;
