/** Reads CityGen V0.8 construction files, and runs them as programs of the runtime. */
package org.cga.city.internal.citygen;
