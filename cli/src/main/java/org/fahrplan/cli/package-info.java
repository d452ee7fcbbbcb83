/** The commands, and the command line that runs them. */
@NullMarked
package org.fahrplan.cli;

import org.jspecify.annotations.NullMarked;
