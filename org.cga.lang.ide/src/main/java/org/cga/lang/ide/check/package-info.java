/** The problems that editors show: the compiler's, and warnings that need the whole workspace. */
package org.cga.lang.ide.check;
