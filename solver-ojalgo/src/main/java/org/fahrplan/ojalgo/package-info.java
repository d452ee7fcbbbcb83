/** The solver in pure Java: branch and bound over ojAlgo's simplex method. */
@NullMarked
package org.fahrplan.ojalgo;

import org.jspecify.annotations.NullMarked;
