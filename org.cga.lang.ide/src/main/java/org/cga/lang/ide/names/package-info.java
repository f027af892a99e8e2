/** What each name in a file stands for; colours, navigation and refactorings all build on it. */
package org.cga.lang.ide.names;
