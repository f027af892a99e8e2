/**
 * How a built-in is declared: name, description, signatures and implementation together. The
 * checker, the editor and the manual all read these declarations.
 */
package org.cga.runtime.catalog;
