/** What the commands take from the framework: its services. */
@NullMarked
package org.fahrplan.cli.framework;

import org.jspecify.annotations.NullMarked;
