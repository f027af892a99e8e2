/** Visual CGA designs. */
package org.cga.formats.internal.design;
