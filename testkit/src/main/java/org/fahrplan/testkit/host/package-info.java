/** Where the workbench finds Fahrplan's services. This is no API. */
@NullMarked
package org.fahrplan.testkit.host;

import org.jspecify.annotations.NullMarked;
