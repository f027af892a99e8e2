/** The CGA compiler, which checks rule files and makes programs for the runtime. */
package org.cga.lang;
