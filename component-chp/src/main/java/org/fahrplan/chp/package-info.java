/** Combined heat and power from an engine. */
@NullMarked
package org.fahrplan.chp;

import org.jspecify.annotations.NullMarked;
