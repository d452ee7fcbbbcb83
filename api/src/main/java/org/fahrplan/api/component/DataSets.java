package org.fahrplan.api.component;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Says what a component's data sets are, on the JAXB type of its situation. The summary, the report, the service's page
 * and MQTT go by it. A component whose only flag is {@code on} needs none.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface DataSets {
    /** The data set that is 1 while the component runs, and else 0. It need not have one. */
    String on() default Switching.ON;

    /** Further data sets that are 1 for yes and 0 for no. */
    String[] flags() default {};
}
