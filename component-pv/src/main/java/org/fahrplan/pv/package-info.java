/** Solar power. */
@NullMarked
package org.fahrplan.pv;

import org.jspecify.annotations.NullMarked;
