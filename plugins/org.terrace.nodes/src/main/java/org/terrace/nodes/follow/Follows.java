package org.terrace.nodes.follow;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a setting that takes its value from Model Definition, unless the node is switched to its own settings. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.FIELD)
public @interface Follows {
    /** The key of Model Definition's setting, if that is not this one's. */
    String value() default "";

    /** An input that must be connected for the setting to follow. */
    int ifConnected() default 0;
}
