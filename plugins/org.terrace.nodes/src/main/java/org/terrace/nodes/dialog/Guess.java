package org.terrace.nodes.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a setting that a new node fills from its input: a column by its name, and the source of the model by its marks. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.FIELD)
public @interface Guess {
    String UNIT = "unit|post_?code|postal_?code|zip|zip_?code|commune|municipality|county|fips|code|region|area|zone";
    String EXPOSURE = "exposure|expo|duration|policy_?years|earned_?exposure|years|weight";
    String CLAIMS = "claims|n_?claims|claim_?count|claim_?nb|num_?claims|count";
    String AMOUNT = "amount|claim_?amount|loss|losses|incurred|cost|claim_?cost|paid";
    String POLICY = "policy|policy[_ ]?(id|no|nr|num|number)|id[_ ]?pol(icy)?|pol(is)?[_ ]?(id|no|nr)|id";
    String PERIOD = "year|period|date|.*_year|.*_date";
    String START =
            "start|(policy|cover|period)?[_ ]?(start|begin|inception|effective)[_ ]?(date|dt)?|date[_ ]?(start|from)|(valid[_ ]?)?from([_ ]?date)?";
    String END =
            "end|(policy|cover|period)?[_ ]?(end|expiry|expiration)[_ ]?(date|dt)?|date[_ ]?(end|to)|(valid[_ ]?)?to([_ ]?date)?";
    String GEOMETRY = "geometry|geom|wkt|shape";
    String SURFACE = "smoothed|relativity";

    /** Patterns for whole column names in any letter case, separated by |, the likeliest first. */
    String value();
}
