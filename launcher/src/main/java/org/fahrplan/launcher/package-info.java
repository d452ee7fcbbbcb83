/** Starts Apache Felix on a home folder and hands over to its services. */
@NullMarked
package org.fahrplan.launcher;

import org.jspecify.annotations.NullMarked;
