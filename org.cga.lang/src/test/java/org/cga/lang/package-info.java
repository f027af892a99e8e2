/** Tests of the language on small rule files. */
package org.cga.lang;
