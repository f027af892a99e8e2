/** The Stanford polygon format. */
package org.cga.formats.internal.ply;
