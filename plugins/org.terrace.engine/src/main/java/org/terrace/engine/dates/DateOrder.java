package org.terrace.engine.dates;

/** How a date such as 01/02/2023 is read. Dates that start with the year, or name their month, need no order. */
public enum DateOrder {
    /** By the dates of the same table that can be read in only one way. */
    AUTO,
    DAY_FIRST,
    MONTH_FIRST
}
