/** Tests of compiled rules, and the tool that compares two such files. */
package org.cga.tests.compiled;
