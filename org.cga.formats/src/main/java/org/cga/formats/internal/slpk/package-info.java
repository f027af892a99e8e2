/** Scene layer packages of I3S, as ArcGIS shows them. */
package org.cga.formats.internal.slpk;
