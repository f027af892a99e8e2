/** Tests of the whole product, from rule text to files. */
package org.cga.tests;
