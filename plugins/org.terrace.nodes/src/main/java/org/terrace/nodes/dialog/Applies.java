package org.terrace.nodes.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Says when a setting counts, where that hangs on a number and so cannot be an {@code Effect} of the dialog. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.FIELD)
public @interface Applies {
    /** The key of a setting that must be 0. */
    String whenZero() default "";

    /** The key of a setting that must be above 0. */
    String whenPositive() default "";
}
