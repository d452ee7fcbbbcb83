/** An emergency cooler. */
@NullMarked
package org.fahrplan.dump;

import org.jspecify.annotations.NullMarked;
