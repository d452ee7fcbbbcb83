/** Gives a module's tests the workbench without Felix, and what the components' tests share. It is not shipped. */
@NullMarked
package org.fahrplan.testbed;

import org.jspecify.annotations.NullMarked;
