package org.fahrplan.api.component;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a field of a component's JAXB type as a parameter. Conversion of units, validation, the schema and the
 * reference all follow from it. The field's initial value is the default; a nullable field has none.
 *
 * <ul>
 *   <li>With {@code @XmlAttribute}: a {@code double}, {@code int}, {@code boolean}, their boxes, a {@code String}, or
 *       a {@code List<Double>}.
 *   <li>With {@code @XmlElement}: a {@link Series}, a row (a class with parameters of its own), or a list of rows.
 *   <li>With neither: a {@link Series} in a row, which makes the row's own element that series.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Param {
    /** What it measures, which every {@code double} and series must say. The component sees it in standard units. */
    Quantity quantity() default Quantity.NONE;

    /** What it means, for the reference and for editors. */
    String doc();

    /** The values allowed. */
    Range range() default Range.USUAL;

    /** Whether this attribute of the situation passes from plan to plan, and may be replaced by a measurement. */
    boolean state() default false;

    /** What this state is to live operation. In a row, only {@link Meaning#LEVEL} counts. */
    Meaning meaning() default Meaning.NONE;

    /** Whether this attribute names a circuit, and so may become part of a data set's name. */
    boolean circuit() default false;

    /** The states that live operation treats in a way of their own. */
    enum Meaning {
        /** None of the following. */
        NONE,
        /** How full a store is. If the component has only one, it is also measured as {@code level}. */
        LEVEL,
        /**
         * The flag for whether it is on, which continues the data set {@link DataSets#on}. It is also measured as {@code
         * on}. A switch that has been published is not taken back within its time unit.
         */
        SWITCH,
        /** The hours for which that flag has had its value. They become 0 when the plant is found switched. */
        TIME_SINCE_SWITCH,
        /** What is left of an allowance for one situation, such as starts. A new situation brings its own. */
        ALLOWANCE
    }

    /** The values that a parameter allows. */
    enum Range {
        /** As its {@link Quantity} says. */
        USUAL,
        /** Above 0. */
        POSITIVE,
        /** Any finite number. */
        ANY
    }
}
