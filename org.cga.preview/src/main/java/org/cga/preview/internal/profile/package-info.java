/** The Profiler view. */
package org.cga.preview.internal.profile;
