/** Materials as tables of their attributes. */
package org.cga.formats.internal.cgamat;
