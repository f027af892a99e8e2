/** Reading and writing XML safely. */
package org.cga.runtime.xml;
