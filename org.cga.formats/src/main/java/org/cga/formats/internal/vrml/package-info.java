/** VRML 2.0. */
package org.cga.formats.internal.vrml;
