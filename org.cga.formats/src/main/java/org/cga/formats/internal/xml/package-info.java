/** Reading and writing XML safely. */
package org.cga.formats.internal.xml;
