/** The names that compiled rules give to types, built-ins and selectors, and how sure each is. */
package org.cga.formats.cgb.vocabulary;
