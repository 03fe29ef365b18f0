package org.terrace.nodes.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Names the switch that the command turns when a user gives this setting and not the switch. A script from before the switch
 * then does what it did.
 */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.FIELD)
public @interface Implies {
    String key();

    /** As {@code --set} takes it. */
    String value();
}
