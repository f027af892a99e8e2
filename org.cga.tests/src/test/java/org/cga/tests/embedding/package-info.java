/** The programs that the manual shows, and their tests. */
package org.cga.tests.embedding;
